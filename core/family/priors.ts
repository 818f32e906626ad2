// The survey's cells are blurred into their neighbours, so a large family swamps a narrow one beside it, and its
// volunteers named flat patches, not goods. These corrections are judgements, checked with scripts/contact-sheet.ts.
import type { Lab } from '../colour/lab.ts';
import { FAMILIES } from './families.ts';
import { ramp } from './ramp.ts';

const RED = /* @__PURE__ */ FAMILIES.indexOf('red');
const WHITE = /* @__PURE__ */ FAMILIES.indexOf('white');
const GREY = /* @__PURE__ */ FAMILIES.indexOf('grey');
const BLACK = /* @__PURE__ */ FAMILIES.indexOf('black');
const NEUTRAL = /* @__PURE__ */ FAMILIES.indexOf('neutral');
const PINK = /* @__PURE__ */ FAMILIES.indexOf('pink');
const BROWN = /* @__PURE__ */ FAMILIES.indexOf('brown');
const YELLOW = /* @__PURE__ */ FAMILIES.indexOf('yellow');
const GREEN = /* @__PURE__ */ FAMILIES.indexOf('green');
const PURPLE = /* @__PURE__ */ FAMILIES.indexOf('purple');
const BLUE = /* @__PURE__ */ FAMILIES.indexOf('blue');
const GOLD = /* @__PURE__ */ FAMILIES.indexOf('gold');
const SILVER = /* @__PURE__ */ FAMILIES.indexOf('silver');

/** The survey has no term "silver", so it takes this part of a light, untinted grey. */
const SILVER_PART = 0.33;

/** Multiplies a family's odds by `factor` where `extent` is 1, and leaves them where it is 0. */
function scale(odds: number[], family: number, factor: number, extent: number): void {
  odds[family] = (odds[family] ?? 0) * (1 + (factor - 1) * extent);
}

function correctMuted(odds: number[], l: number, chroma: number, redness: number, yellowness: number): void {
  // White is a tip of the gamut, blurred with all the pastels round it.
  scale(odds, WHITE, 5, ramp(l, 90, 97) * ramp(chroma, 12, 4));
  // Stone, oatmeal and taupe, and the browns below them.
  const earthy = ramp(yellowness, 0.55, 0.8) * ramp(redness, -0.3, -0.1) * ramp(chroma, 4, 8) * ramp(chroma, 26, 18);
  scale(odds, BROWN, 2, earthy * ramp(l, 58, 48) * ramp(l, 12, 18));
  scale(odds, NEUTRAL, 3.5, earthy);

  const silver = SILVER_PART * ramp(l, 62, 72) * ramp(l, 90, 84) * ramp(chroma, 8, 4);
  odds[SILVER] = (odds[GREY] ?? 0) * silver;
  scale(odds, GREY, 0, silver);
}

function correctYellowish(odds: number[], { l, a, b }: Lab, chroma: number, redness: number, yellowness: number): void {
  // Olive is green, though it borders on brown.
  const olive = ramp(yellowness, 0.7, 0.9) * ramp(redness, 0, -0.15) * ramp(chroma, 45, 30);
  scale(odds, GREEN, 2.5, olive * ramp(l, 84, 76) * ramp(l, 15, 25));
  // Apricot is not pink.
  scale(odds, PINK, 0.3, ramp(yellowness, 0.75, 0.9));
  // The customary gold is #d4af37.
  scale(odds, GOLD, 2.5, ramp(Math.abs(l - 72) + Math.abs(a - 1) + Math.abs(b - 62) / 2, 12, 4));
}

/** Corrects, in place, what the survey is known to get wrong. Each `if` only skips ramps that would be 0, for speed. */
export function applyPriors(odds: number[], lab: Lab, chroma: number): void {
  const { l, a, b } = lab;
  const redness = chroma && a / chroma;
  const yellowness = chroma && b / chroma;

  // A clear tint is no longer grey, though a cool one is forgiven more.
  scale(odds, GREY, 0.25, ramp(chroma, 6, 15) * (0.4 + 0.6 * ramp(yellowness, -0.3, 0.3)));
  if (chroma < 26) correctMuted(odds, l, chroma, redness, yellowness);
  if (yellowness > 0.7) correctYellowish(odds, lab, chroma, redness, yellowness);
  if (l > 76) {
    // Apricot and butter are too strong for beige.
    scale(odds, NEUTRAL, 0.4, ramp(l, 76, 84) * ramp(chroma + 15 * Math.abs(redness), 29, 37));
    scale(odds, YELLOW, 2.5, ramp(redness, 0.1, -0.05) * ramp(l, 78, 88) * ramp(chroma, 50, 35));
  }
  // Black, like white, is a tip of the gamut.
  if (l < 22) scale(odds, BLACK, 3, ramp(l, 22, 15) * Math.max(ramp(chroma, 8, 3), ramp(l, 12, 4)));
  // Wine is a narrow strip of red between purple and brown.
  if (l < 55) scale(odds, RED, 1.8, ramp(l, 55, 42) * ramp(a - Math.abs(b), 3, 15));
  if (yellowness > -0.55) {
    // Dusty rose is not purple, and mint is not blue.
    scale(odds, PURPLE, 0.3, ramp(l, 45, 58) * ramp(yellowness, -0.55, -0.15));
    scale(odds, BLUE, 0.12, ramp(yellowness, -0.25, 0.15) * (1 - 0.3 * ramp(chroma, 30, 45)));
  } else {
    // Periwinkle is where blue, the commonest answer of all, spills over purple.
    scale(odds, PURPLE, 1.6, ramp(yellowness, -0.7, -0.8) * ramp(l, 32, 42));
  }
  // In a shop, a flat patch stands for the metal.
  scale(odds, GOLD, 3, 1);
}
