import { blueness, ciede2000 } from '../colour/ciede2000.ts';
import type { Probe } from './probe.ts';

/**
 * The most by which `quickCiede2000Squared` differs from the truth, as a share of it. Only sin(2Δθ) is inexact: by
 * under 2e-5, from interpolating it and from ignoring its tiny step at 0°. That is multiplied by at most x² + y²,
 * which is under 7.5 times the result (step 1 in bound.ts).
 */
export const QUICK_ERROR = 1.5e-4;

const DEGREE = Math.PI / 180;
const COS_30 = /* @__PURE__ */ Math.cos(30 * DEGREE);
const COS_6 = /* @__PURE__ */ Math.cos(6 * DEGREE);
const SIN_6 = /* @__PURE__ */ Math.sin(6 * DEGREE);
const COS_63 = /* @__PURE__ */ Math.cos(63 * DEGREE);
const SIN_63 = /* @__PURE__ */ Math.sin(63 * DEGREE);
const COS_275 = /* @__PURE__ */ Math.cos(275 * DEGREE);
const SIN_275 = /* @__PURE__ */ Math.sin(275 * DEGREE);
/** The formula jumps where two hues are opposite. This near to that, only the reference's rounding can pick the side. */
const NEARLY_OPPOSITE = 1e-4;

/** sin(2Δθ) by the sine of a hue's angle from 275°, up to a right angle, where it has fallen below 3e-6. */
const STEPS = 512;
const BLUENESS = /* @__PURE__ */ Float64Array.from({ length: STEPS + 2 }, (_, step) =>
  blueness(275 * DEGREE - Math.asin(Math.min(step / STEPS, 1))),
);

function quickVividness(chroma: number): number {
  const cube = chroma * chroma * chroma;
  const power = cube * cube * chroma;
  return Math.sqrt(power / (power + 6103515625));
}

/**
 * The square of `ciede2000` without trigonometry: the mean hue comes from adding unit vectors, and its multiples from
 * angle sums. The other colour is the L, a, b and chroma that start at `points[at]`.
 */
export function quickCiede2000Squared(from: Probe, points: Float64Array, at: number): number {
  const l1 = from.l;
  const b1 = from.b;
  const l2 = points[at] as number;
  const b2 = points[at + 2] as number;
  const stretch = 1.5 - 0.5 * quickVividness((from.chroma + (points[at + 3] as number)) / 2);
  const a1 = from.a * stretch;
  const a2 = (points[at + 1] as number) * stretch;
  const chroma1 = Math.sqrt(a1 * a1 + b1 * b1);
  const chroma2 = Math.sqrt(a2 * a2 + b2 * b2);
  const chroma = (chroma1 + chroma2) / 2;
  const fromMidGrey = ((l1 + l2) / 2 - 50) * ((l1 + l2) / 2 - 50);
  const lightnessTerm = (l2 - l1) / (1 + (0.015 * fromMidGrey) / Math.sqrt(20 + fromMidGrey));
  const chromaTerm = (chroma2 - chroma1) / (1 + 0.045 * chroma);
  const withoutHue = lightnessTerm * lightnessTerm + chromaTerm * chromaTerm;
  const product = chroma1 * chroma2;
  if (product === 0) return withoutHue;

  const sumA = a1 * chroma2 + a2 * chroma1;
  const sumB = b1 * chroma2 + b2 * chroma1;
  const length = Math.sqrt(sumA * sumA + sumB * sumB);
  if (length <= NEARLY_OPPOSITE * product) {
    return ciede2000(from, { l: l2, a: points[at + 1] as number, b: b2 }) ** 2;
  }

  const cos = sumA / length;
  const sin = sumB / length;
  const cos2 = cos * cos - sin * sin;
  const sin2 = 2 * sin * cos;
  const weight =
    1 -
    0.17 * (cos * COS_30 + sin * 0.5) +
    0.24 * cos2 +
    0.32 * ((cos2 * cos - sin2 * sin) * COS_6 - (sin2 * cos + cos2 * sin) * SIN_6) -
    0.2 * ((cos2 * cos2 - sin2 * sin2) * COS_63 + 2 * sin2 * cos2 * SIN_63);
  // 2·sin(Δh/2) = sin(Δh)/cos(Δh/2), which loses no digits when the hues are close.
  const hueTerm = (2 * (a1 * b2 - a2 * b1) * Math.sqrt(product)) / (length * (1 + 0.015 * chroma * weight));
  const unrotated = withoutHue + hueTerm * hueTerm;
  if (cos * COS_275 + sin * SIN_275 <= 0) return unrotated;

  const position = Math.abs(sin * COS_275 - cos * SIN_275) * STEPS;
  const step = position | 0;
  const below = BLUENESS[step] as number;
  const rotation = below + ((BLUENESS[step + 1] as number) - below) * (position - step);
  return unrotated - 2 * rotation * quickVividness(chroma) * chromaTerm * hueTerm;
}
