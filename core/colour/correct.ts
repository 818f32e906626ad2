import type { Color, ColorInput } from './color.ts';
import { fromLinear, luminanceOf, type Matrix, toLinear, transform, type Vector } from './linear-light.ts';
import { requireColor } from './parse.ts';
import { quote } from './quote.ts';

/** Linear sRGB to the Bradford transform's cone responses (by way of XYZ), and back. */
const TO_CONES: Matrix = [
  [0.422658041, 0.491356641, 0.027364497],
  [0.0556908, 0.961556208, 0.023189375],
  [0.021379241, 0.087643922, 0.980743433],
];
const FROM_CONES: Matrix = [
  [2.538447974, -1.293482568, -0.040243247],
  [-0.146000365, 1.116622407, -0.02232852],
  [-0.042288376, -0.07159007, 1.02250731],
];
/** About `#101010`. In anything darker, one step of a byte moves the correction by nearly a tenth. */
const DARKEST_REFERENCE = 0.005;

const conesOf = (color: Color): Vector => transform(TO_CONES, toLinear(color));

function referenceCones(input: ColorInput): Vector {
  const color = requireColor(input);
  if (luminanceOf(color) >= DARKEST_REFERENCE) return conesOf(color);
  throw new RangeError(`${quote(input)} is too dark to show what the light is like. Use something white or pale.`);
}

/**
 * What `sample` would look like in good light, given that something which is really `actual` looks like `reference`
 * in the same light. It scales each cone's response (von Kries), which mends both the tint and the exposure.
 */
export function correctColor(sample: ColorInput, reference: ColorInput, actual: ColorInput = 'white'): Color {
  const color = requireColor(sample);
  const [cones, seen, wanted] = [conesOf(color), referenceCones(reference), referenceCones(actual)];
  const scaled = (cone: 0 | 1 | 2): number => (cones[cone] * wanted[cone]) / seen[cone];
  return fromLinear(transform(FROM_CONES, [scaled(0), scaled(1), scaled(2)]), color.alpha);
}
