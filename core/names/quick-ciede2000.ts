import { blueness, ciede2000, hueOf } from '../colour/ciede2000.ts';

const COS_30 = Math.sqrt(3) / 2;
const COS_6 = /* @__PURE__ */ Math.cos(Math.PI / 30);
const SIN_6 = /* @__PURE__ */ Math.sin(Math.PI / 30);
const COS_63 = /* @__PURE__ */ Math.cos((63 * Math.PI) / 180);
const SIN_63 = /* @__PURE__ */ Math.sin((63 * Math.PI) / 180);
/** From 0° up to 143°, where cos is −0.8, the rotation term is under 1e-11 of the rest. */
const COS_WHERE_BLUE_BEGINS = -0.8;
/** The formula jumps at opposite hues and at a mean hue of 0°. This near to either, rounding picks the side. */
const NEAR_A_JUMP = 1e-4;

function quickVividness(chroma: number): number {
  const cube = chroma * chroma * chroma;
  const power = cube * cube * chroma;
  return Math.sqrt(power / (power + 6103515625));
}

/**
 * The square of `ciede2000`, to within rounding, in a fraction of its time: the mean hue comes from adding unit
 * vectors, and its multiples from angle sums, so only the blues need trigonometry. `c1` and `c2` are the chromas.
 */
export function quickCiede2000Squared(
  l1: number,
  a1: number,
  b1: number,
  c1: number,
  l2: number,
  a2: number,
  b2: number,
  c2: number,
): number {
  const stretch = 1.5 - 0.5 * quickVividness((c1 + c2) / 2);
  const x1 = a1 * stretch;
  const x2 = a2 * stretch;
  const chroma1 = Math.sqrt(x1 * x1 + b1 * b1);
  const chroma2 = Math.sqrt(x2 * x2 + b2 * b2);
  const chroma = (chroma1 + chroma2) / 2;
  const fromMidGrey = ((l1 + l2) / 2 - 50) * ((l1 + l2) / 2 - 50);
  const lightnessTerm = (l2 - l1) / (1 + (0.015 * fromMidGrey) / Math.sqrt(20 + fromMidGrey));
  const chromaTerm = (chroma2 - chroma1) / (1 + 0.045 * chroma);
  const withoutHue = lightnessTerm * lightnessTerm + chromaTerm * chromaTerm;
  const product = chroma1 * chroma2;
  if (product === 0) return withoutHue;

  const sumX = x1 * chroma2 + x2 * chroma1;
  const sumY = b1 * chroma2 + b2 * chroma1;
  const length = Math.sqrt(sumX * sumX + sumY * sumY);
  const cos = sumX / length;
  const sin = sumY / length;
  if (length < NEAR_A_JUMP * product || (cos > 0 && Math.abs(sin) < NEAR_A_JUMP)) {
    return ciede2000({ l: l1, a: a1, b: b1 }, { l: l2, a: a2, b: b2 }) ** 2;
  }

  const cos2 = cos * cos - sin * sin;
  const sin2 = 2 * sin * cos;
  const weight =
    1 -
    0.17 * (cos * COS_30 + sin * 0.5) +
    0.24 * cos2 +
    0.32 * ((cos2 * cos - sin2 * sin) * COS_6 - (sin2 * cos + cos2 * sin) * SIN_6) -
    0.2 * ((cos2 * cos2 - sin2 * sin2) * COS_63 + 2 * sin2 * cos2 * SIN_63);
  // 2·sin(Δh/2) = sin(Δh)/cos(Δh/2), which loses no digits when the hues are close.
  const hueTerm = (2 * (x1 * b2 - x2 * b1) * Math.sqrt(product)) / (length * (1 + 0.015 * chroma * weight));
  const unrotated = withoutHue + hueTerm * hueTerm;
  if (sin >= 0 && cos > COS_WHERE_BLUE_BEGINS) return unrotated;
  return unrotated - 2 * blueness(hueOf(cos, sin)) * quickVividness(chroma) * chromaTerm * hueTerm;
}
