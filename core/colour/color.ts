import { convertRgbToLab65 } from 'culori/fn';
import type { Lab } from './lab.ts';

/** An sRGB colour with unrounded channels from 0 to 1. culori accepts it as it is. */
export interface Color {
  readonly mode: 'rgb';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

/** Anything that `parseColor` reads. */
export type ColorInput = Color | string | number | readonly number[] | object;

/** Clamps to 0–1. NaN becomes 0, as in CSS. */
export const clampUnit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

export const rgb = (r: number, g: number, b: number, alpha = 1): Color => ({
  mode: 'rgb',
  r: clampUnit(r),
  g: clampUnit(g),
  b: clampUnit(b),
  alpha: clampUnit(alpha),
});

export const fromPacked = (packed: number, alpha = 1): Color =>
  rgb((packed >> 16) / 255, ((packed >> 8) & 255) / 255, (packed & 255) / 255, alpha);

export const toByte = (channel: number): number => Math.round(channel * 255);

/** `0xrrggbb`. */
export const packedOf = ({ r, g, b }: Color): number => (toByte(r) << 16) | (toByte(g) << 8) | toByte(b);

export function hexOfPacked(packed: number): string {
  const digit = (shift: number): number => '0123456789abcdef'.charCodeAt((packed >> shift) & 15);
  // Several times quicker than toString(16), and every nearest-name answer needs it.
  return String.fromCharCode(35, digit(20), digit(16), digit(12), digit(8), digit(4), digit(0));
}

/** `toHex` for a colour that is already parsed, which keeps the parser out of a bundle. */
export const hexOf = (color: Color): string => hexOfPacked(packedOf(color));

/** D65 Lab at the colour's full precision. */
export const labOf = (color: Color): Lab => convertRgbToLab65(color);
