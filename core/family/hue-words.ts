// When each hue earns a lightness word or a leaning. The limits were set by eye with scripts/contact-sheet.ts.
import type { Leaning } from './phrase-pack.ts';

export type HueFamily = Exclude<Leaning, 'grey'>;

type Range = [from: number, to: number];

/** A leaning applies where the colour is within every range given. */
export interface LeaningRule {
  towards: HueFamily;
  hue: Range;
  lightness?: Range;
  chroma?: Range;
  /** People say this pair as a blend ("blue-green"), where they split between the two. */
  blends?: true;
}

export interface HueWords {
  /** The lightness below which it is "dark", and above which it is "light". */
  dark: number;
  light?: number;
  /** The chroma below which it is "greyish", and above which it is "bright". */
  greyish?: number;
  bright?: number;
  /** The first that applies is used. */
  leanings: LeaningRule[];
}

export const HUE_WORDS: Record<HueFamily, HueWords> = {
  red: {
    dark: 36,
    light: 62,
    leanings: [
      { towards: 'orange', hue: [10, 40], lightness: [46, 100], blends: true },
      { towards: 'brown', hue: [9, 40] },
      { towards: 'brown', hue: [355, 9], lightness: [33, 100], chroma: [0, 42] },
      { towards: 'pink', hue: [320, 351], lightness: [43, 100] },
      { towards: 'purple', hue: [300, 338] },
      { towards: 'purple', hue: [338, 350], chroma: [0, 34] },
    ],
  },
  pink: {
    dark: 52,
    light: 78,
    greyish: 23,
    bright: 68,
    leanings: [
      { towards: 'orange', hue: [5, 45], chroma: [24, 150] },
      { towards: 'red', hue: [348, 5], chroma: [48, 150] },
      { towards: 'purple', hue: [270, 310], lightness: [0, 86] },
    ],
  },
  brown: {
    dark: 27,
    light: 53,
    greyish: 15,
    leanings: [
      { towards: 'pink', hue: [330, 17], lightness: [45, 100], chroma: [0, 34] },
      { towards: 'red', hue: [330, 17], chroma: [15, 150] },
      { towards: 'orange', hue: [17, 36], chroma: [46, 150], lightness: [42, 100] },
      { towards: 'red', hue: [17, 22], chroma: [34, 150] },
      { towards: 'yellow', hue: [36, 50], chroma: [42, 150], lightness: [48, 100] },
      { towards: 'green', hue: [48, 90] },
    ],
  },
  orange: {
    dark: 54,
    light: 76,
    leanings: [
      { towards: 'pink', hue: [350, 20], lightness: [66, 100] },
      { towards: 'red', hue: [350, 17], blends: true },
      { towards: 'yellow', hue: [40, 60], chroma: [50, 150], blends: true },
      { towards: 'brown', hue: [17, 40], lightness: [54, 70], chroma: [0, 54] },
    ],
  },
  yellow: {
    dark: 76,
    leanings: [
      { towards: 'green', hue: [62, 100], chroma: [35, 150] },
      { towards: 'green', hue: [57, 62], lightness: [0, 88] },
      { towards: 'orange', hue: [20, 44], lightness: [76, 100], chroma: [50, 150], blends: true },
    ],
  },
  green: {
    dark: 42,
    light: 73,
    greyish: 26,
    bright: 88,
    leanings: [
      { towards: 'blue', hue: [163, 220], blends: true },
      { towards: 'yellow', hue: [40, 76], lightness: [56, 100], chroma: [24, 150], blends: true },
      { towards: 'brown', hue: [30, 68], lightness: [22, 66] },
    ],
  },
  purple: {
    dark: 30,
    light: 62,
    greyish: 21,
    bright: 95,
    leanings: [
      { towards: 'blue', hue: [220, 254], chroma: [28, 150], blends: true },
      { towards: 'pink', hue: [300, 360], lightness: [44, 100] },
      { towards: 'red', hue: [320, 10] },
    ],
  },
  blue: {
    dark: 35,
    light: 69,
    greyish: 21,
    leanings: [
      { towards: 'green', hue: [140, 184] },
      { towards: 'green', hue: [184, 192], lightness: [0, 62] },
      { towards: 'purple', hue: [248, 300], lightness: [26, 100] },
      { towards: 'purple', hue: [228, 248], lightness: [52, 84], chroma: [24, 150] },
    ],
  },
};
