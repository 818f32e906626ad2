import fitted from '../../assets/fitted/families.json' with { type: 'json' };
import type { Lab } from '../colour/lab.ts';
import { FAMILIES } from './families.ts';

/** Lightness, a, b, chroma and a bias. */
const INPUTS = 5;
const HIDDEN = /* @__PURE__ */ new Float64Array(fitted.hidden);
const OUTPUT = /* @__PURE__ */ new Float64Array(fitted.output);
const UNITS = HIDDEN.length / INPUTS;
const units = /* @__PURE__ */ new Float64Array(UNITS);

/** How readily the survey's volunteers would name each family, in `FAMILIES` order: see scripts/fit-families.ts. */
export function surveyOdds({ l, a, b }: Lab, chroma: number): number[] {
  for (let unit = 0, at = 0; unit < UNITS; unit++, at += INPUTS) {
    const sum =
      (HIDDEN[at] ?? 0) * l +
      (HIDDEN[at + 1] ?? 0) * a +
      (HIDDEN[at + 2] ?? 0) * b +
      (HIDDEN[at + 3] ?? 0) * chroma +
      (HIDDEN[at + 4] ?? 0);
    units[unit] = sum / (1 + Math.abs(sum));
  }
  const odds = new Array<number>(FAMILIES.length);
  for (let family = 0, at = 0; family < odds.length; family++) {
    let sum = 0;
    for (let unit = 0; unit < UNITS; unit++) sum += (OUTPUT[at++] ?? 0) * (units[unit] ?? 0);
    odds[family] = Math.exp(sum + (OUTPUT[at++] ?? 0));
  }
  return odds;
}
