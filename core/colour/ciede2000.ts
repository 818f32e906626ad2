import type { Lab } from './lab.ts';

const RADIANS = Math.PI / 180;
const TURN = 2 * Math.PI;

/** sqrt(C⁷ / (C⁷ + 25⁷)): 0 for a grey, rising to 1. */
export function vividness(chroma: number): number {
  const power = chroma ** 7;
  return Math.sqrt(power / (power + 25 ** 7));
}

/** T, which weighs a difference in hue by where on the circle it is. Hues are in radians. */
export const hueWeight = (hue: number): number =>
  1 -
  0.17 * Math.cos(hue - Math.PI / 6) +
  0.24 * Math.cos(2 * hue) +
  0.32 * Math.cos(3 * hue + Math.PI / 30) -
  0.2 * Math.cos(4 * hue - (63 * Math.PI) / 180);

/** sin(2Δθ), the share of the rotation term that depends on hue. It peaks in the blues, at 275°. */
export const blueness = (hue: number): number =>
  Math.sin(2 * (30 * RADIANS * Math.exp(-((((180 / Math.PI) * hue - 275) / 25) ** 2))));

/** From 0 to 2π. */
export function hueOf(a: number, b: number): number {
  const hue = a === 0 && b === 0 ? 0 : Math.atan2(b, a);
  return hue < 0 ? hue + TURN : hue;
}

/**
 * CIEDE2000, from Sharma, Wu and Dalal (2005). It rounds exactly as culori's does, which a test holds it to. culori's
 * own needs colour spaces registered globally, a side effect that a tree-shakable library can't have.
 */
export function ciede2000(from: Lab, to: Lab): number {
  const meanChroma = (Math.sqrt(from.a * from.a + from.b * from.b) + Math.sqrt(to.a * to.a + to.b * to.b)) / 2;
  const stretch = 1 + 0.5 * (1 - vividness(meanChroma));
  const a1 = from.a * stretch;
  const a2 = to.a * stretch;
  const c1 = Math.sqrt(a1 * a1 + from.b * from.b);
  const c2 = Math.sqrt(a2 * a2 + to.b * to.b);
  const h1 = hueOf(a1, from.b);
  const h2 = hueOf(a2, to.b);

  let hueGap = 0;
  let hue = h1 + h2;
  if (c1 * c2 !== 0) {
    hueGap = h2 - h1;
    hue /= 2;
    if (Math.abs(hueGap) > Math.PI) {
      hueGap -= Math.sign(hueGap) * TURN;
      hue -= Math.PI;
      if (hue < 0) hue += TURN;
    }
  }

  const chroma = (c1 + c2) / 2;
  const fromMidGrey = ((from.l + to.l) / 2 - 50) ** 2;
  const rotation = -blueness(hue) * (2 * vividness(chroma));

  const chromaGap = c2 - c1;
  const hueChord = 2 * Math.sqrt(c1 * c2) * Math.sin(hueGap / 2);
  const sl = 1 + (0.015 * fromMidGrey) / Math.sqrt(20 + fromMidGrey);
  const sc = 1 + 0.045 * chroma;
  const sh = 1 + 0.015 * chroma * hueWeight(hue);
  return Math.sqrt(
    ((to.l - from.l) / sl) ** 2 +
      (chromaGap / sc) ** 2 +
      (hueChord / sh) ** 2 +
      (((rotation * chromaGap) / sc) * hueChord) / sh,
  );
}
