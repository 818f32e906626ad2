import { requireNumber } from './arguments.ts';
import { type Color, type ColorInput, rgb } from './color.ts';
import { luminanceOf } from './linear-light.ts';
import { grayscale, mix } from './mix.ts';
import { requireColor } from './parse.ts';

export interface ContrastOptions {
  /** A channel counts as light from this level up. It runs from 0 to 1, and is 0.5 by default. */
  cut?: number;
  /** Judges the colour's greyscale, so that the answer is black or white. */
  blackOrWhite?: boolean;
}

/** The opposite extreme of each channel. */
export function contrastColor(color: ColorInput, { cut = 0.5, blackOrWhite = false }: ContrastOptions = {}): Color {
  const { r, g, b, alpha } = blackOrWhite ? grayscale(color) : requireColor(color);
  requireNumber(cut, 'The cut');
  const opposite = (channel: number): number => (channel < cut ? 1 : 0);
  return rgb(opposite(r), opposite(g), opposite(b), alpha);
}

/** Mixes a colour with its `contrastColor`. */
export const blendToContrast = (color: ColorInput, amount = 0.5, options?: ContrastOptions): Color =>
  mix(color, contrastColor(color, options), amount);

/** WCAG 2's ratio, from 1 to 21, in either order. Alpha is ignored. */
export function contrastRatio(first: ColorInput, second: ColorInput): number {
  const [x, y] = [luminanceOf(requireColor(first)), luminanceOf(requireColor(second))];
  return (Math.max(x, y) + 0.05) / (Math.min(x, y) + 0.05);
}
