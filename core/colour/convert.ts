import { convertLabToLch, convertRgbToHsl, convertRgbToHsv, convertRgbToLab, convertRgbToOklab } from 'culori/fn';
import { choose } from './arguments.ts';
import { type Cmyk, cmykOf } from './cmyk.ts';
import { type Color, type ColorInput, clampUnit, labOf, toByte } from './color.ts';
import type { Lab } from './lab.ts';
import { requireColor } from './parse.ts';

/** What `convertColor` gives for each space. Hues are degrees (0 for a grey), and shares run from 0 to 1. */
export interface ColorSpaces {
  rgb: [red: number, green: number, blue: number];
  rgb16: [red: number, green: number, blue: number];
  hsl: { h: number; s: number; l: number };
  hsv: { h: number; s: number; v: number };
  cmyk: Cmyk;
  /** D50, as in CSS `lab()`. */
  lab: Lab;
  /** D65, in which distances are measured. */
  lab65: Lab;
  oklch: { l: number; c: number; h: number };
}

const toWord = (channel: number): number => Math.round(channel * 65535);
const bare = ({ l, a, b }: Lab): Lab => ({ l, a, b });

const SPACES: { [Space in keyof ColorSpaces]: (color: Color) => ColorSpaces[Space] } = {
  rgb: ({ r, g, b }) => [toByte(r), toByte(g), toByte(b)],
  rgb16: ({ r, g, b }) => [toWord(r), toWord(g), toWord(b)],
  hsl: (color) => {
    const { h = 0, s, l } = convertRgbToHsl(color);
    return { h, s: clampUnit(s), l };
  },
  hsv: (color) => {
    const { h = 0, s, v } = convertRgbToHsv(color);
    return { h, s, v };
  },
  cmyk: cmykOf,
  lab: (color) => bare(convertRgbToLab(color)),
  lab65: (color) => bare(labOf(color)),
  oklch: (color) => {
    const { l, c, h = 0 } = convertLabToLch(convertRgbToOklab(color));
    return { l, c, h };
  },
};

/** A colour's numbers in another space. */
export function convertColor<Space extends keyof ColorSpaces>(color: ColorInput, space: Space): ColorSpaces[Space] {
  choose<unknown>(SPACES, space, 'colour space');
  return SPACES[space](requireColor(color));
}
