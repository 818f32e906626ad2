import { requireNumber } from './arguments.ts';
import { type Color, type ColorInput, rgb } from './color.ts';
import { requireColor } from './parse.ts';

/** Works channel by channel, clamps, and keeps the first colour's alpha. A number counts in units of `1 / scale`. */
function combine(
  color: ColorInput,
  operand: ColorInput,
  scale: number,
  operate: (x: number, y: number) => number,
): Color {
  const { r, g, b, alpha } = requireColor(color);
  const level = typeof operand === 'number' ? requireNumber(operand, 'The operand') / scale : undefined;
  const other = level === undefined ? requireColor(operand) : { r: level, g: level, b: level };
  return rgb(operate(r, other.r), operate(g, other.g), operate(b, other.b), alpha);
}

/** A number is a step on the 0–255 scale. */
export const addColor = (color: ColorInput, operand: ColorInput): Color =>
  combine(color, operand, 255, (x, y) => x + y);

/** A number is a step on the 0–255 scale. */
export const subtractColor = (color: ColorInput, operand: ColorInput): Color =>
  combine(color, operand, 255, (x, y) => x - y);

/** A number is a factor, and a colour's channels are factors from 0 to 1. */
export const multiplyColor = (color: ColorInput, operand: ColorInput): Color =>
  combine(color, operand, 1, (x, y) => x * y);

/** Undoes `multiplyColor`. Dividing by 0 fills a channel, unless it is empty. */
export const divideColor = (color: ColorInput, operand: ColorInput): Color =>
  combine(color, operand, 1, (x, y) => x / y);
