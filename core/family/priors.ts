import type { Lab } from '../colour/lab.ts';
import { FAMILIES } from './families.ts';
import { ramp } from './ramp.ts';

const RED = /* @__PURE__ */ FAMILIES.indexOf('red');
const WHITE = /* @__PURE__ */ FAMILIES.indexOf('white');
const GREY = /* @__PURE__ */ FAMILIES.indexOf('grey');
const BLACK = /* @__PURE__ */ FAMILIES.indexOf('black');
const GOLD = /* @__PURE__ */ FAMILIES.indexOf('gold');
const SILVER = /* @__PURE__ */ FAMILIES.indexOf('silver');

// These are judgements, checked by eye with scripts/contact-sheet.ts.
/** The survey's cells are blurred into each other, which spreads grey over colours with a clear tint. */
const TINTED_ODDS = 0.6;
/** The same blur mixes white, at the tip of the gamut, with the many greys and pastels below it. */
const WHITE_ODDS = 5;
/** Likewise black, at the other tip, with the dark greys and hues above it. */
const BLACK_ODDS = 3;
/** Wine colours: a strip of dark red so narrow that the blur hands it to purple and brown. */
const WINE_ODDS = 1.8;
/** A flat patch on a screen is seldom called gold, but in a shop that patch stands for the metal. */
const GOLD_ODDS = 3;
/** The survey has no term "silver", so it takes this part of a light, untinted grey. */
const SILVER_PART = 0.33;

/** Corrects, in place, what the survey is known to get wrong. */
export function applyPriors(odds: number[], { l, a, b }: Lab, chroma: number): void {
  const tinted = 1 - (1 - TINTED_ODDS) * ramp(chroma, 4, 14);
  const grey = (odds[GREY] ?? 0) * tinted;
  const silver = SILVER_PART * ramp(l, 62, 72) * ramp(l, 90, 84) * ramp(chroma, 8, 4);
  odds[GREY] = grey * (1 - silver);
  odds[SILVER] = grey * silver;
  odds[BLACK] =
    (odds[BLACK] ?? 0) * (1 + (BLACK_ODDS - 1) * ramp(l, 24, 16) * Math.max(ramp(chroma, 8, 3), ramp(l, 12, 4)));
  odds[WHITE] = (odds[WHITE] ?? 0) * (1 + (WHITE_ODDS - 1) * ramp(l, 90, 97) * ramp(chroma, 12, 4));
  odds[RED] = (odds[RED] ?? 0) * (1 + (WINE_ODDS - 1) * ramp(l, 55, 42) * ramp(a - Math.abs(b), 0, 12));
  odds[GOLD] = (odds[GOLD] ?? 0) * GOLD_ODDS;
}
