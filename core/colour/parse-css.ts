import {
  colorsNamed,
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
} from 'culori/fn';
import { type Color, clampUnit, fromPacked, rgb } from './color.ts';
import { argument, type CssCall, normalizeCss, readCall } from './css-call.ts';

/** Longer text is refused unread. A colour with every digit of four doubles is about 100 characters. */
export const MAX_COLOR_LENGTH = 1000;

type Channels = { r: number; g: number; b: number };
type Space = (first: number, second: number, third: number) => Channels;
/** The shapes of arguments that a function takes, what 100% means in each channel, and the way to sRGB. */
type Syntax = [grammar: RegExp, full: [number, number, number], toRgb: Space];

const PLAIN = /^[n%x]{3}(\/[n%x])?$/;
const HUE_FIRST = /^[nax][n%x]{2}(\/[n%x])?$/;
const HUE_LAST = /^[n%x]{2}[nax](\/[n%x])?$/;
const PLAIN_OR_COMMAS = /^([n%x]{3}(\/[n%x])?|(n,n,n|%,%,%)(,[n%])?)$/;
const HUE_FIRST_OR_COMMAS = /^([nax][n%x]{2}(\/[n%x])?|[na],%,%(,[n%])?)$/;

const percent = (value: number): number => clampUnit(value / 100);
const lab: Space = (l, a, b) => convertLabToRgb({ l: percent(l) * 100, a, b });
const oklab: Space = (l, a, b) => convertOklabToRgb({ l: clampUnit(l), a, b });
const polar =
  (space: Space): Space =>
  (l, chroma, hue) => {
    const radians = ((hue % 360) * Math.PI) / 180;
    return space(l, Math.max(chroma, 0) * Math.cos(radians), Math.max(chroma, 0) * Math.sin(radians));
  };
const predefined = (space: Space): Syntax => [PLAIN, [1, 1, 1], space];

/** CSS Color 4, sections 5 to 10. culori does the conversions; its own parser is too lax and can throw. */
function syntaxOf(name: string): Syntax | undefined {
  switch (name) {
    case 'rgb':
    case 'rgba':
      return [PLAIN_OR_COMMAS, [255, 255, 255], (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 })];
    case 'hsl':
    case 'hsla':
      return [
        HUE_FIRST_OR_COMMAS,
        [0, 100, 100],
        (h, s, l) => convertHslToRgb({ h: turn(h), s: percent(s), l: percent(l) }),
      ];
    case 'hwb':
      return [
        HUE_FIRST,
        [0, 100, 100],
        (h, w, b) => convertHwbToRgb({ h: turn(h), w: Math.max(w, 0) / 100, b: Math.max(b, 0) / 100 }),
      ];
    case 'lab':
      return [PLAIN, [100, 125, 125], lab];
    case 'lch':
      return [HUE_LAST, [100, 150, 0], polar(lab)];
    case 'oklab':
      return [PLAIN, [1, 0.4, 0.4], oklab];
    case 'oklch':
      return [HUE_LAST, [1, 0.4, 0], polar(oklab)];
    case 'color srgb':
      return predefined((r, g, b) => ({ r, g, b }));
    case 'color srgb-linear':
      return predefined((r, g, b) => convertLrgbToRgb({ r, g, b }));
    case 'color display-p3':
      return predefined((r, g, b) => convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })));
    case 'color a98-rgb':
      return predefined((r, g, b) => convertXyz65ToRgb(convertA98ToXyz65({ r, g, b })));
    case 'color rec2020':
      return predefined((r, g, b) => convertXyz65ToRgb(convertRec2020ToXyz65({ r, g, b })));
    case 'color prophoto-rgb':
      return predefined((r, g, b) => convertXyz50ToRgb(convertProphotoToXyz50({ r, g, b })));
    case 'color xyz':
    case 'color xyz-d65':
      return predefined((x, y, z) => convertXyz65ToRgb({ x, y, z }));
    case 'color xyz-d50':
      return predefined((x, y, z) => convertXyz50ToRgb({ x, y, z }));
    default:
      return undefined;
  }
}

/** A hue in [0, 360). culori's own wrapping turns a tiny negative hue into 360, which it then paints black. */
export const turn = (hue: number): number => (hue >= 0 ? hue % 360 : ((hue % 360) + 360) % 360);

function fromCall(call: CssCall): Color | undefined {
  const syntax = syntaxOf(call.name);
  if (!syntax?.[0].test(call.shape)) return undefined;
  const [, full, toRgb] = syntax;
  const { r, g, b } = toRgb(argument(call, 0, full[0]), argument(call, 1, full[1]), argument(call, 2, full[2]));
  return rgb(r, g, b, argument(call, 3));
}

/** Splits hex digits into `count` equal channels: red, green, blue and perhaps alpha. */
export function fromHexDigits(digits: string, count: 3 | 4): Color {
  const width = digits.length / count;
  const channel = (index: number): number =>
    index < count ? Number.parseInt(digits.slice(index * width, (index + 1) * width), 16) / (16 ** width - 1) : 1;
  return rgb(channel(0), channel(1), channel(2), channel(3));
}

/** Reads one strict CSS Color 4 value, keeping its alpha. A colour outside sRGB is clipped, as browsers paint it. */
export function parseCssColor(text: string): Color | undefined {
  if (text.length > MAX_COLOR_LENGTH) return undefined;
  const css = normalizeCss(text);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(css))
    return fromHexDigits(css.slice(1), css.length % 3 === 1 ? 3 : 4);
  if (css === 'transparent') return fromPacked(0, 0);
  if (Object.hasOwn(colorsNamed, css)) return fromPacked(colorsNamed[css as keyof typeof colorsNamed]);
  const call = readCall(css);
  return call && fromCall(call);
}
