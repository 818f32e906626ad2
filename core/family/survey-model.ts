import fitted from '../../assets/fitted/families.json' with { type: 'json' };
import type { Lab } from '../colour/lab.ts';
import { FAMILIES } from './families.ts';

/** Lightness, a, b, chroma and a bias. */
const INPUTS = 5;

/** The weights live in a closure because a bundler's top-level `var` is looked up again on every use. */
function model(hidden: Float64Array, output: Float64Array): (lab: Lab, chroma: number) => number[] {
  const count = hidden.length / INPUTS;
  const units = new Float64Array(count);
  const blank = FAMILIES.map(() => 0.5);
  return ({ l, a, b }, chroma) => {
    for (let unit = 0, at = 0; unit < count; unit++, at += INPUTS) {
      const sum =
        (hidden[at] as number) * l +
        (hidden[at + 1] as number) * a +
        (hidden[at + 2] as number) * b +
        (hidden[at + 3] as number) * chroma +
        (hidden[at + 4] as number);
      units[unit] = sum / (1 + Math.abs(sum));
    }
    const odds = blank.slice();
    for (let family = 0, at = 0; family < odds.length; family++) {
      let sum = 0;
      // Four at a time, which halves the loop's cost: the number of units is a multiple of four.
      for (let unit = 0; unit < count; unit += 4, at += 4)
        sum +=
          (output[at] as number) * (units[unit] as number) +
          (output[at + 1] as number) * (units[unit + 1] as number) +
          (output[at + 2] as number) * (units[unit + 2] as number) +
          (output[at + 3] as number) * (units[unit + 3] as number);
      odds[family] = Math.exp(sum + (output[at++] as number));
    }
    return odds;
  };
}

/** How readily the survey's volunteers would name each family, in `FAMILIES` order: see scripts/fit-families.ts. */
export const surveyOdds = /* @__PURE__ */ model(
  /* @__PURE__ */ new Float64Array(fitted.hidden),
  /* @__PURE__ */ new Float64Array(fitted.output),
);
