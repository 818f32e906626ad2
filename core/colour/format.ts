import { colorsNamed } from 'culori/fn';
import { choose } from './arguments.ts';
import { type Color, type ColorInput, hexOf, packedOf } from './color.ts';
import { convertColor } from './convert.ts';
import { requireColor } from './parse.ts';

export type ColorFormat = 'hex' | 'HEX' | 'hex16' | 'html' | 'rgb' | 'hsl' | 'hsv' | 'cmyk' | 'lab' | 'oklch' | 'pdf';

const HTML_NAMES = 'aqua black blue fuchsia gray green lime maroon navy olive purple red silver teal white yellow';

// Each format has enough decimals to read back as the same 8-bit colour.
const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const percent = (share: number): string => `${round(share * 100, 1)}%`;
const degrees = (hue: number, decimals = 1): number => round(hue, decimals) % 360;
const call = (name: string, { alpha }: Color, ...values: (string | number)[]): string =>
  `${name}(${values.join(' ')}${alpha < 1 ? ` / ${round(alpha, 3)}` : ''})`;

const FORMATS: Record<ColorFormat, (color: Color) => string> = {
  hex: hexOf,
  HEX: (color) => hexOf(color).toUpperCase(),
  hex16: (color) =>
    `#${convertColor(color, 'rgb16')
      .map((word) => word.toString(16).padStart(4, '0'))
      .join('')}`,
  html: (color) =>
    HTML_NAMES.split(' ').find((name) => colorsNamed[name as keyof typeof colorsNamed] === packedOf(color)) ??
    hexOf(color),
  rgb: (color) => call('rgb', color, ...convertColor(color, 'rgb')),
  hsl: (color) => {
    const { h, s, l } = convertColor(color, 'hsl');
    return call('hsl', color, degrees(h), percent(s), percent(l));
  },
  hsv: (color) => {
    const { h, s, v } = convertColor(color, 'hsv');
    return call('hsv', color, degrees(h), percent(s), percent(v));
  },
  cmyk: (color) => call('cmyk', color, ...Object.values(convertColor(color, 'cmyk')).map(percent)),
  lab: (color) => {
    const { l, a, b } = convertColor(color, 'lab');
    return call('lab', color, round(l, 3), round(a, 3), round(b, 3));
  },
  oklch: (color) => {
    const { l, c, h } = convertColor(color, 'oklch');
    return call('oklch', color, round(l, 5), round(c, 5), degrees(h, 3));
  },
  pdf: ({ r, g, b }) => [r, g, b].map((channel) => round(channel, 5)).join(' '),
};

/** Lower-case `#rrggbb`, without alpha. */
export const toHex = (color: ColorInput): string => hexOf(requireColor(color));

export const formatColor = (color: ColorInput, format: ColorFormat): string =>
  choose(FORMATS, format, 'colour format')(requireColor(color));
