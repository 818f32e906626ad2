import { requireNumber } from './arguments.ts';
import { type Color, type ColorInput, clampUnit, rgb } from './color.ts';
import { requireColor } from './parse.ts';

/** From `first` at 0 to `second` at 1, as CSS `color-mix(in srgb, …)` does: the more transparent counts for less. */
export function mix(first: ColorInput, second: ColorInput, amount = 0.5): Color {
  const [from, to] = [requireColor(first), requireColor(second)];
  const share = clampUnit(requireNumber(amount, 'The amount'));
  const alpha = from.alpha + (to.alpha - from.alpha) * share;
  const weight = alpha > 0 ? (to.alpha * share) / alpha : share;
  const between = (x: number, y: number): number => x * (1 - weight) + y * weight;
  return rgb(between(from.r, to.r), between(from.g, to.g), between(from.b, to.b), alpha);
}

function towardsGrey(input: ColorInput, level: number, amount: number): Color {
  const color = requireColor(input);
  return mix(color, rgb(level, level, level, color.alpha), amount);
}

export const lighten = (color: ColorInput, amount = 0.5): Color => towardsGrey(color, 1, amount);

export const darken = (color: ColorInput, amount = 0.5): Color => towardsGrey(color, 0, amount);

export function invert(color: ColorInput): Color {
  const { r, g, b, alpha } = requireColor(color);
  return rgb(1 - r, 1 - g, 1 - b, alpha);
}

/** 0.222 R + 0.707 G + 0.071 B, arranged so that a grey is exact. */
export function grayscale(color: ColorInput): Color {
  const { r, g, b, alpha } = requireColor(color);
  const level = g + 0.222 * (r - g) + 0.071 * (b - g);
  return rgb(level, level, level, alpha);
}
