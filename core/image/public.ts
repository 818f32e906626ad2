export type { Pixels } from './pixels.ts';
export { type ProductColor, productColors } from './product-colors.ts';
