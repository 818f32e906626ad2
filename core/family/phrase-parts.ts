// Chooses a phrase's words, in no language. The limits were set by eye with scripts/contact-sheet.ts.

import { type Appearance, hueWithin } from './appearance.ts';
import { FAMILIES, type Family } from './families.ts';
import { HUE_WORDS, type HueFamily, type LeaningRule } from './hue-words.ts';
import type { ColorWord, Leaning, Shade } from './phrase-pack.ts';
import { familyShares } from './shares.ts';

export interface PhraseParts {
  shade?: Shade | undefined;
  leaning?: Leaning | undefined;
  /** People split about evenly between `leaning` and `color`. */
  blend?: boolean;
  color: ColorWord;
}

/** How many people must give the other family, for each who gives the main one, to make a blend. */
const BLEND_RATIO = 0.4;
/** Below this lightness a hue is easily taken for black, and above the next for white. */
const VERY_DARK = 13;
const PALE = 86;
/** A weak yellow looks washed out sooner than other hues do. */
const PALE_YELLOW = 80;
/** The chroma from which a grey or white, or a black, has a tint worth a word. */
const TINTED = 5.5;
const TINTED_BLACK = 8;
/** Less for a light pink or green, which is just what many colour-blind people take for grey. */
const FAINTLY_TINTED = 4.5;
/** Dark teals and olives have little chroma, yet are not greyish. Their saturation tells them apart. */
const GREYISH_SATURATION = 0.43;

function tintOf(appearance: Appearance): HueFamily {
  if (hueWithin(appearance, 315, 15) && appearance.lightness > 55) return 'pink';
  if (hueWithin(appearance, 350, 54)) return 'brown';
  if (hueWithin(appearance, 54, 178)) return 'green';
  return hueWithin(appearance, 178, 252) ? 'blue' : 'purple';
}

const leastTint = (tint: HueFamily): number => (tint === 'pink' || tint === 'green' ? FAINTLY_TINTED : TINTED);

function whiteParts(appearance: Appearance): PhraseParts {
  const { lightness, chroma } = appearance;
  const warm = hueWithin(appearance, 20, 75);
  if (warm && chroma >= 8) return { color: 'cream' };
  const tint = hueWithin(appearance, 290, 20) ? 'pink' : tintOf(appearance);
  if (!warm && chroma >= leastTint(tint)) return { leaning: tint, color: 'white' };
  return { color: chroma >= 2.5 || lightness < 94 ? 'off-white' : 'white' };
}

function greyParts(appearance: Appearance): PhraseParts {
  const { lightness, chroma } = appearance;
  const shade = lightness < 42 ? 'dark' : lightness > 72 ? 'light' : undefined;
  const tint = tintOf(appearance);
  const least = shade === 'light' ? leastTint(tint) : TINTED;
  return { shade, leaning: chroma >= least ? tint : undefined, color: 'grey' };
}

function neutralParts(appearance: Appearance): PhraseParts {
  const { lightness, chroma } = appearance;
  const leaning = hueWithin(appearance, 330, 23) ? 'pink' : hueWithin(appearance, 54, 120) ? 'green' : undefined;
  if (lightness >= 92 && leaning !== 'pink') return { color: 'cream' };
  // A dusty pink is not taupe, and its pink is what many colour-blind people can't see.
  const rosy = leaning === 'pink' && lightness >= 55 && chroma >= 12;
  if (lightness < 68 && chroma < 18 && !rosy) return { shade: lightness < 45 ? 'dark' : undefined, color: 'taupe' };
  // Peach.
  if (lightness >= 76 && chroma >= 21 && hueWithin(appearance, 23, 31)) return { leaning: 'orange', color: 'beige' };
  if (!leaning && (lightness < 70 || (lightness < 78 && chroma >= 22))) return { color: 'tan' };
  // Straw.
  if (chroma >= 30 && hueWithin(appearance, 38, 54)) return { leaning: 'yellow', color: 'beige' };
  if (leaning || chroma < 8) return { leaning: leaning ?? 'grey', color: 'beige' };
  return { shade: lightness > 87 ? 'light' : undefined, color: 'beige' };
}

function hueShade(color: HueFamily, { lightness, chroma }: Appearance): Shade | undefined {
  const { dark, light = Number.POSITIVE_INFINITY, bright = Number.POSITIVE_INFINITY } = HUE_WORDS[color];
  if (lightness < VERY_DARK && chroma < 30) return 'very dark';
  if (chroma > bright) return 'bright';
  // A strong colour looks lighter than it measures (the Helmholtz-Kohlrausch effect): pure blue is not dark.
  if (lightness + Math.max(0, chroma - 60) / 4 < dark) return 'dark';
  if (color === 'yellow' ? lightness > PALE_YELLOW && chroma < 45 : lightness > PALE && chroma < 24) return 'pale';
  if (color === 'yellow' && lightness > PALE && chroma < 60) return 'light';
  return lightness > light ? 'light' : undefined;
}

function applies({ hue, lightness, chroma }: LeaningRule, appearance: Appearance): boolean {
  const within = (value: number, range?: [number, number]): boolean =>
    !range || (value >= range[0] && value <= range[1]);
  return hueWithin(appearance, ...hue) && within(appearance.lightness, lightness) && within(appearance.chroma, chroma);
}

function hueParts(color: HueFamily, appearance: Appearance, shares: number[]): PhraseParts {
  const { greyish = 0, leanings } = HUE_WORDS[color];
  const shade = hueShade(color, appearance);
  if (shade === 'very dark') return { shade, color };

  // Near white and black there is little room for chroma, so a low one does not look grey.
  const room = Math.min(1, (100 - appearance.lightness) / 34, appearance.lightness / 38);
  if (shade !== 'pale' && appearance.chroma < greyish * room && appearance.saturation < GREYISH_SATURATION)
    return { shade, leaning: 'grey', color };

  const rule = leanings.find((candidate) => applies(candidate, appearance));
  if (!rule) return { shade, color };
  const share = (family: Family): number => shares[FAMILIES.indexOf(family)] ?? 0;
  const blend = rule.blends === true && share(rule.towards) >= BLEND_RATIO * share(color);
  return { shade, leaning: rule.towards, blend, color };
}

/** The words for a colour, round the family that most people would give it unless another is known. */
export function phraseParts(appearance: Appearance, known?: Family): PhraseParts {
  const shares = familyShares(appearance.lab);
  const family = known ?? (FAMILIES[shares.indexOf(Math.max(...shares))] as Family);
  switch (family) {
    case 'gold':
    case 'silver':
      return { color: family };
    case 'black':
      return { leaning: appearance.chroma >= TINTED_BLACK ? tintOf(appearance) : undefined, color: family };
    case 'white':
      return whiteParts(appearance);
    case 'grey':
      return greyParts(appearance);
    case 'neutral':
      return neutralParts(appearance);
    default:
      return hueParts(family, appearance, shares);
  }
}
