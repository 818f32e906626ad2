import fitted from '../../assets/fitted/families.json' with { type: 'json' };
import type { Lab } from '../colour/lab.ts';

/** Lightness, a, b, chroma and a bias. */
const INPUTS = 5;

/** The weights live in a closure because a bundler's top-level `var` is looked up again on every use. */
function model(hidden: Float64Array, output: Float64Array): (lab: Lab, chroma: number) => number[] {
  const units = hidden.length / INPUTS;
  // A family's row has a weight for each unit, then a bias.
  const row = units + 1;
  return ({ l, a, b }, chroma) => {
    // A variable for each sum keeps it in a register, which is twice as quick as a loop over the families.
    let red = 0;
    let white = 0;
    let grey = 0;
    let black = 0;
    let neutral = 0;
    let pink = 0;
    let brown = 0;
    let orange = 0;
    let yellow = 0;
    let green = 0;
    let purple = 0;
    let blue = 0;
    let gold = 0;
    for (let unit = 0, at = 0; unit < row; unit++) {
      let signal = 1;
      if (unit < units) {
        const sum =
          (hidden[at++] as number) * l +
          (hidden[at++] as number) * a +
          (hidden[at++] as number) * b +
          (hidden[at++] as number) * chroma +
          (hidden[at++] as number);
        signal = sum / (1 + Math.abs(sum));
      }
      red += signal * (output[unit] as number);
      white += signal * (output[unit + row] as number);
      grey += signal * (output[unit + 2 * row] as number);
      black += signal * (output[unit + 3 * row] as number);
      neutral += signal * (output[unit + 4 * row] as number);
      pink += signal * (output[unit + 5 * row] as number);
      brown += signal * (output[unit + 6 * row] as number);
      orange += signal * (output[unit + 7 * row] as number);
      yellow += signal * (output[unit + 8 * row] as number);
      green += signal * (output[unit + 9 * row] as number);
      purple += signal * (output[unit + 10 * row] as number);
      blue += signal * (output[unit + 11 * row] as number);
      gold += signal * (output[unit + 12 * row] as number);
    }
    const { exp } = Math;
    // The survey has no silver.
    return [
      exp(red),
      exp(white),
      exp(grey),
      exp(black),
      exp(neutral),
      exp(pink),
      exp(brown),
      exp(orange),
      exp(yellow),
      exp(green),
      exp(purple),
      exp(blue),
      exp(gold),
      0,
    ];
  };
}

/** How readily the survey's volunteers would name each family, in `FAMILIES` order: see scripts/fit-families.ts. */
export const surveyOdds = /* @__PURE__ */ model(
  /* @__PURE__ */ new Float64Array(fitted.hidden),
  /* @__PURE__ */ new Float64Array(fitted.output),
);
