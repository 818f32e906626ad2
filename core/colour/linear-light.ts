import { convertLrgbToRgb, convertRgbToLrgb } from 'culori/fn';
import { type Color, rgb } from './color.ts';

export type Vector = readonly [number, number, number];
/** Three rows. */
export type Matrix = readonly [Vector, Vector, Vector];

export const dot = (x: Vector, y: Vector): number => x[0] * y[0] + x[1] * y[1] + x[2] * y[2];

export const transform = ([first, second, third]: Matrix, vector: Vector): Vector => [
  dot(first, vector),
  dot(second, vector),
  dot(third, vector),
];

/** Red, green and blue in proportion to the light that they give. */
export function toLinear(color: Color): Vector {
  const { r, g, b } = convertRgbToLrgb(color);
  return [r, g, b];
}

export function fromLinear([red, green, blue]: Vector, alpha = 1): Color {
  const { r, g, b } = convertLrgbToRgb({ r: red, g: green, b: blue });
  return rgb(r, g, b, alpha);
}

/** WCAG 2's relative luminance: 0 for black and 1 for white. */
export const luminanceOf = (color: Color): number => dot([0.2126, 0.7152, 0.0722], toLinear(color));
