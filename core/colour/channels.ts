import { choose, requireNumber } from './arguments.ts';
import { type Color, type ColorInput, rgb } from './color.ts';
import { convertColor } from './convert.ts';
import { requireColor } from './parse.ts';
import { fromHsl, fromHsv } from './parse-channels.ts';

/** Red, green and blue run from 0 to 255, hue is in degrees, and the rest run from 0 to 1. */
export type Channel = 'red' | 'green' | 'blue' | 'alpha' | 'hue' | 'hsl.s' | 'hsl.l' | 'hsv.s' | 'hsv.v';

interface Access {
  get(color: Color): number;
  set(color: Color, value: number): Color;
}

const stored = (key: 'r' | 'g' | 'b' | 'alpha', full: number): Access => ({
  get: (color) => color[key] * full,
  set(color, value) {
    const next = { ...color, [key]: value / full };
    return rgb(next.r, next.g, next.b, next.alpha);
  },
});

const inHsl = (key: 'h' | 's' | 'l'): Access => ({
  get: (color) => convertColor(color, 'hsl')[key],
  set(color, value) {
    const next = { ...convertColor(color, 'hsl'), [key]: value };
    return fromHsl(next.h, next.s, next.l, color.alpha);
  },
});

const inHsv = (key: 's' | 'v'): Access => ({
  get: (color) => convertColor(color, 'hsv')[key],
  set(color, value) {
    const next = { ...convertColor(color, 'hsv'), [key]: value };
    return fromHsv(next.h, next.s, next.v, color.alpha);
  },
});

const CHANNELS: Record<Channel, Access> = {
  red: /* @__PURE__ */ stored('r', 255),
  green: /* @__PURE__ */ stored('g', 255),
  blue: /* @__PURE__ */ stored('b', 255),
  alpha: /* @__PURE__ */ stored('alpha', 1),
  hue: /* @__PURE__ */ inHsl('h'),
  'hsl.s': /* @__PURE__ */ inHsl('s'),
  'hsl.l': /* @__PURE__ */ inHsl('l'),
  'hsv.s': /* @__PURE__ */ inHsv('s'),
  'hsv.v': /* @__PURE__ */ inHsv('v'),
};

export const getChannel = (color: ColorInput, channel: Channel): number =>
  choose(CHANNELS, channel, 'channel').get(requireColor(color));

/** A copy of the colour with one channel changed. A hue wraps round, and any other value is clamped. */
export const withChannel = (color: ColorInput, channel: Channel, value: number): Color =>
  choose(CHANNELS, channel, 'channel').set(requireColor(color), requireNumber(value, "A channel's value"));
