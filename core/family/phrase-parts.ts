// Chooses a phrase's words, in no language. The limits are in Lab units, set by eye with scripts/contact-sheet.ts.
import type { Lab } from '../colour/lab.ts';
import { FAMILIES, type Family } from './families.ts';
import type { ColorWord, Leaning, Shade } from './phrase-pack.ts';
import { familyShares } from './shares.ts';

export interface PhraseParts {
  shade?: Shade | undefined;
  leaning?: Leaning | undefined;
  /** People split about evenly between `leaning` and `color`. */
  blend?: boolean;
  color: ColorWord;
}

interface Tone {
  lightness: number;
  chroma: number;
  /** Degrees: 40 is red, 100 yellow, 140 green, 270 blue. */
  hue: number;
}

type HueFamily = Exclude<Leaning, 'grey'>;

interface HueWords {
  /** The lightness below which it is "dark", and above which it is "light". */
  dark: number;
  light: number;
  /** The chroma below which it is "greyish", and above which it is "bright". */
  greyish: number;
  bright: number;
  /** The families that it can lean towards. */
  leanings: HueFamily[];
  /** Those with which it makes a blend that people say. */
  blends: HueFamily[];
}

const NEVER = Number.POSITIVE_INFINITY;

const HUE_WORDS: Record<HueFamily, HueWords> = {
  red: {
    dark: 35,
    light: 60,
    greyish: 0,
    bright: 95,
    leanings: ['orange', 'pink', 'purple', 'brown'],
    blends: ['orange'],
  },
  pink: { dark: 53, light: 79, greyish: 22, bright: 70, leanings: ['red', 'orange', 'purple', 'brown'], blends: [] },
  brown: {
    dark: 28,
    light: 52,
    greyish: 14,
    bright: NEVER,
    leanings: ['red', 'orange', 'yellow', 'green', 'pink', 'purple'],
    blends: [],
  },
  orange: {
    dark: 55,
    light: 76,
    greyish: 0,
    bright: 84,
    leanings: ['red', 'yellow', 'pink', 'brown'],
    blends: ['red', 'yellow'],
  },
  yellow: {
    dark: 76,
    light: NEVER,
    greyish: 0,
    bright: 90,
    leanings: ['orange', 'green', 'brown'],
    blends: ['orange'],
  },
  green: {
    dark: 39,
    light: 74,
    greyish: 19,
    bright: 80,
    leanings: ['blue', 'yellow', 'brown'],
    blends: ['blue', 'yellow'],
  },
  purple: {
    dark: 28,
    light: 62,
    greyish: 20,
    bright: 95,
    leanings: ['blue', 'pink', 'red', 'brown'],
    blends: ['blue'],
  },
  blue: { dark: 31, light: 70, greyish: 19, bright: 85, leanings: ['green', 'purple'], blends: [] },
};

/** How many people must give another family, for each who gives the main one, before the phrase mentions it. */
const LEANING_RATIO = 0.35;
const BLEND_RATIO = 0.6;
/** Below this lightness, a colour is easily taken for black. */
const VERY_DARK = 12;
const PALE = 86;
/** The chroma from which a grey, black or white has a tint worth a word. */
const TINTED = 5.5;
const TINTED_BLACK = 8;

function tintOf({ lightness, hue }: Tone): HueFamily {
  if (hue < 45 || hue >= 345) return lightness > 55 ? 'pink' : hue > 20 && hue < 45 ? 'brown' : 'purple';
  if (hue < 105) return 'brown';
  if (hue < 205) return 'green';
  return hue < 292 ? 'blue' : 'purple';
}

function whiteParts(tone: Tone): PhraseParts {
  const { lightness, chroma, hue } = tone;
  const warm = hue > 50 && hue < 120;
  if (warm && chroma >= 8) return { color: 'cream' };
  if (!warm && chroma >= TINTED) return { leaning: tintOf(tone), color: 'white' };
  return { color: chroma >= 2.5 || lightness < 94 ? 'off-white' : 'white' };
}

function greyParts(tone: Tone): PhraseParts {
  const { lightness, chroma } = tone;
  const shade = lightness < 22 ? 'very dark' : lightness < 42 ? 'dark' : lightness > 72 ? 'light' : undefined;
  return { shade, leaning: chroma >= TINTED ? tintOf(tone) : undefined, color: 'grey' };
}

function neutralParts({ lightness, chroma, hue }: Tone): PhraseParts {
  if (lightness >= 92 && hue >= 75) return { color: 'cream' };
  if (lightness < 68 && chroma < 18) return { shade: lightness < 45 ? 'dark' : undefined, color: 'taupe' };
  if (lightness < 70 || (lightness < 78 && chroma >= 24)) return { color: 'tan' };
  const leaning = chroma < 7 ? 'grey' : hue < 62 ? 'pink' : hue > 104 ? 'green' : undefined;
  return { shade: lightness > 87 && !leaning ? 'light' : undefined, leaning, color: 'beige' };
}

function hueShade(color: HueFamily, { lightness, chroma }: Tone): Shade | undefined {
  const words = HUE_WORDS[color];
  if (lightness < VERY_DARK && chroma < 30) return 'very dark';
  if (lightness < words.dark && (chroma < words.bright || lightness < 28)) return 'dark';
  if (chroma > words.bright) return 'bright';
  if (lightness > PALE && chroma < (color === 'yellow' ? 45 : 22)) return 'pale';
  if (color === 'yellow' && lightness > PALE && chroma < 62) return 'light';
  return lightness > words.light ? 'light' : undefined;
}

function hueParts(color: HueFamily, tone: Tone, shares: number[]): PhraseParts {
  const words = HUE_WORDS[color];
  const shade = hueShade(color, tone);
  // Near white and black there is little room for chroma, so a low one does not look grey.
  const room = Math.min(1, (100 - tone.lightness) / 32, tone.lightness / 38);
  if (shade !== 'very dark' && shade !== 'pale' && tone.chroma < words.greyish * room)
    return { shade, leaning: 'grey', color };

  const ratio = (family: Family): number =>
    (shares[FAMILIES.indexOf(family)] ?? 0) / (shares[FAMILIES.indexOf(color)] ?? 1);
  const leaning = words.leanings.reduce((best, family) => (ratio(family) > ratio(best) ? family : best));
  if (shade === 'very dark' || ratio(leaning) < LEANING_RATIO) return { shade, color };
  return { shade, leaning, blend: ratio(leaning) >= BLEND_RATIO && words.blends.includes(leaning), color };
}

/** The words for a colour, round the family that most people would give it unless another is known. */
export function phraseParts(lab: Lab, known?: Family): PhraseParts {
  const shares = familyShares(lab);
  const family = known ?? (FAMILIES[shares.indexOf(Math.max(...shares))] as Family);
  const hue = ((Math.atan2(lab.b, lab.a) * 180) / Math.PI + 360) % 360;
  const tone = { lightness: lab.l, chroma: Math.hypot(lab.a, lab.b), hue };
  switch (family) {
    case 'gold':
    case 'silver':
      return { color: family };
    case 'black':
      return { leaning: tone.chroma >= TINTED_BLACK ? tintOf(tone) : undefined, color: family };
    case 'white':
      return whiteParts(tone);
    case 'grey':
      return greyParts(tone);
    case 'neutral':
      return neutralParts(tone);
    default:
      return hueParts(family, tone, shares);
  }
}
