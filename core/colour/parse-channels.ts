import { convertHslToRgb, convertHsvToRgb } from 'culori/fn';
import { fromCmyk } from './cmyk.ts';
import { type Color, clampUnit, rgb } from './color.ts';
import { turn } from './parse-css.ts';

export function fromHsl(h: number, s: number, l: number, alpha = 1): Color {
  const { r, g, b } = convertHslToRgb({ h: turn(h), s: clampUnit(s), l: clampUnit(l) });
  return rgb(r, g, b, alpha);
}

export function fromHsv(h: number, s: number, v: number, alpha = 1): Color {
  const { r, g, b } = convertHsvToRgb({ h: turn(h), s: clampUnit(s), v: clampUnit(v) });
  return rgb(r, g, b, alpha);
}

/** Tools write shares as 0 to 1 or as 0 to 100. They are percentages when any of them is above 1. */
export const scaleOf = (shares: number[]): number => (shares.some((share) => share > 1) ? 100 : 1);

const areNumbers = (values: unknown[]): values is number[] => values.every(Number.isFinite);

/** `[r, g, b]` from 0 to `full`, and perhaps an alpha from 0 to 1. */
export function fromTuple(values: unknown[], full = 255): Color | undefined {
  if (values.length < 3 || values.length > 4 || !areNumbers([...values])) return undefined;
  const [r = 0, g = 0, b = 0, alpha] = values as number[];
  return rgb(r / full, g / full, b / full, alpha);
}

/** Reads `{r, g, b}`, `{red, green, blue}`, `{h, s, l}`, `{h, s, v}`, `{h, s, b}` and `{c, m, y, k}`. */
export function fromKeyed(input: Record<string, unknown>): Color | undefined {
  const { mode } = input;
  const alpha = input.alpha ?? input.a ?? 1;
  if (typeof alpha !== 'number' || !Number.isFinite(alpha)) return undefined;
  if (mode === 'rgb') return fromTuple([input.r, input.g, input.b, alpha], 1);
  // culori's other spaces reuse these letters with other meanings.
  if (mode !== undefined && mode !== 'hsl' && mode !== 'hsv') return undefined;
  if ('r' in input) return fromTuple([input.r, input.g, input.b, alpha]);
  if ('red' in input) return fromTuple([input.red, input.green, input.blue, alpha]);
  if ('k' in input) {
    const inks = [input.c, input.m, input.y, input.k];
    if (!areNumbers(inks)) return undefined;
    const [c = 0, m = 0, y = 0, k = 0] = inks.map((ink) => ink / scaleOf(inks));
    return fromCmyk({ c, m, y, k }, alpha);
  }
  // culori leaves out the hue of a grey.
  const values = [input.h ?? (mode && 0), input.s, input.l ?? input.v ?? input.b];
  if (!areNumbers(values)) return undefined;
  const [hue = 0, saturation = 0, level = 0] = values;
  const scale = mode ? 1 : scaleOf([saturation, level]);
  return (input.l === undefined ? fromHsv : fromHsl)(hue, saturation / scale, level / scale, alpha);
}
