export type { Color, ColorInput } from './color.ts';
export { type ColorSpaces, convertColor } from './convert.ts';
export { colorDistance, type DistanceMetric } from './distance.ts';
export { type ColorFormat, formatColor, toHex } from './format.ts';
export { type ParseOptions, parseColor } from './parse.ts';
