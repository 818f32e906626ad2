import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  addColor,
  averageColor,
  blendToContrast,
  colorDistance,
  contrastColor,
  contrastRatio,
  convertColor,
  correctColor,
  darken,
  divideColor,
  formatColor,
  getChannel,
  grayscale,
  invert,
  lighten,
  mix,
  multiplyColor,
  parseColor,
  subtractColor,
  toHex,
  withChannel,
} from '../../core/colour/public.ts';
import { holds } from '../support/property.ts';

// Room for a long fuzz.
vi.setConfig({ testTimeout: 3_600_000 });

const channel = (max) => fc.oneof(fc.noBias(fc.integer({ min: 0, max })), fc.constantFrom(0, 1, max - 1, max));
const hex = fc.tuple(channel(255), channel(255), channel(255)).map(toHex);
const words = fc.tuple(channel(65535), channel(65535), channel(65535));
const deep = words.map((values) => parseColor(`rgb16:${values}`));
const same16 = (first, second) => formatColor(first, 'hex16') === formatColor(second, 'hex16');

test.each(['hex', 'HEX', 'hex16', 'html', 'rgb', 'hsl', 'hsv', 'cmyk', 'lab', 'oklch'])(
  '%s text reads back as the same colour',
  (format) => {
    holds(
      fc.property(hex, (color) => toHex(formatColor(color, format)) === color),
      1000,
    );
  },
);

test.each(['hsl', 'hsv', 'cmyk'])('%s numbers read back with all 16 bits', (space) => {
  holds(
    fc.property(deep, (color) => same16(convertColor(color, space), color)),
    1000,
  );
});

test('16-bit hex and PDF triples keep all 16 bits', () => {
  holds(
    fc.property(words, (values) => {
      const color = `rgb16:${values}`;
      expect(convertColor(formatColor(color, 'hex16'), 'rgb16')).toEqual(values);
      expect(same16(`color(srgb ${formatColor(color, 'pdf')})`, color)).toBe(true);
    }),
  );
});

test('#102030 in HSV is 210°, 170/255 and 48/255', () => {
  const { h, s, v } = convertColor('#102030', 'hsv');
  expect([h, s * 255, v * 255]).toEqual([expect.closeTo(210, 9), expect.closeTo(170, 9), expect.closeTo(48, 9)]);
});

test('operations that should change nothing keep all 16 bits', () => {
  const channelName = fc.constantFrom('red', 'green', 'blue', 'alpha', 'hue', 'hsl.s', 'hsl.l', 'hsv.s', 'hsv.v');
  holds(
    fc.property(deep, deep, channelName, (color, other, name) =>
      [
        invert(invert(color)),
        mix(color, other, 0),
        mix(other, color, 1),
        mix(color, color),
        divideColor(multiplyColor(color, 0.3), 0.3),
        multiplyColor(subtractColor(addColor(darken(color), 100), 100), 2),
        withChannel(color, name, getChannel(color, name)),
        correctColor(color, 'white'),
      ].every((result) => same16(result, color)),
    ),
    500,
  );
});

test.each([
  ['darkened white', darken('white'), '#808080'],
  ['black lightened by a fifth', lighten('black', 0.2), '#333333'],
  ['a mix past its end', mix('red', 'blue', 7), '#0000ff'],
  ['red mixed with transparent', mix('red', 'transparent'), '#ff0000'],
  ['the greyscale of red', grayscale('red'), '#393939'],
  ['the greyscale of lime', grayscale('lime'), '#b4b4b4'],
  ['a sum that overflows', addColor('#c08040', '#808080'), '#ffffc0'],
  ['a negative step', addColor('#c08010', -32), '#a06000'],
  ['a difference below zero', subtractColor('#c08040', '#808080'), '#400000'],
  ['a product of colours', multiplyColor('#ff8000', '#808080'), '#804000'],
  ['a division by zero', divideColor('#010080', 0), '#ff00ff'],
  ['a hue that wraps', withChannel('red', 'hue', -120), '#0000ff'],
  ['a channel out of range', withChannel('red', 'blue', 999), '#ff00ff'],
  ['the contrast of each channel', contrastColor('#807fff'), '#00ff00'],
  ['a contrast with a high cut', contrastColor('#807fff', { cut: 0.9 }), '#ffff00'],
  ['black or white for blue', contrastColor('blue', { blackOrWhite: true }), '#ffffff'],
  ['black or white for a grey on the cut', contrastColor(127.5, { blackOrWhite: true }), '#000000'],
  ['a blend towards white', blendToContrast('blue', 0.2, { blackOrWhite: true }), '#3333ff'],
])('%s', (_, color, expected) => {
  expect(toHex(color)).toBe(expected);
});

test('lightening keeps alpha', () => {
  expect(formatColor(lighten('rgb(0 0 0 / 0.25)'), 'rgb')).toBe('rgb(128 128 128 / 0.25)');
});

test("the contrast ratio is WCAG's", () => {
  holds(fc.property(hex, hex, (x, y) => Math.abs(contrastRatio(x, y) - wcagContrast(x, y)) < 1e-9));
});

test.each([
  ['ciede2000', 'white', 100],
  ['cie76', 'white', 100],
  ['rgb', 'white', 1],
  ['rgb', 'red', Math.sqrt(1 / 3)],
  ['rgbSquared', 'red', 1 / 3],
])('the %s distance from black to %s is %d', (metric, color, expected) => {
  expect(colorDistance('black', color, metric)).toBeCloseTo(expected, 9);
});

const picture = { width: 2, height: 2, data: [0, 0, 0, 255, 255, 255, 255, 255, 255, 0, 0, 255, 0, 255, 0, 0] };

test.each([
  ['black and white blur to half the light', { x: 0, y: 0, width: 2, height: 1 }, '#bcbcbc'],
  ['a transparent pixel counts for nothing', { x: 0, y: 1, width: 2, height: 1 }, '#ff0000'],
  ['an area is cut to the picture', { x: 1, y: -5, width: 1e9, height: 6 }, '#ffffff'],
  ['an area outside the picture has no colour', { x: 2, y: 0, width: 3, height: 3 }, undefined],
])('%s', (_, area, expected) => {
  const color = averageColor(picture, area);
  expect(color && toHex(color)).toBe(expected);
});

test('a reference is corrected to its known colour', () => {
  const lit = hex.filter((color) => contrastRatio(color, 'black') > 1.2);
  holds(fc.property(lit, lit, (seen, actual) => toHex(correctColor(seen, seen, actual)) === actual));
});

test('a white reference in warm, dim light brings a colour most of the way back', () => {
  const inLamplight = (color) => multiplyColor(color, '#c8aa82');
  const corrected = correctColor(inLamplight('#6080b0'), inLamplight('white'));
  expect(colorDistance(inLamplight('#6080b0'), '#6080b0')).toBeGreaterThan(15);
  expect(colorDistance(corrected, '#6080b0')).toBeLessThan(3);
});

test.each([
  [() => mix('red', 'blurple'), '"blurple" is not a colour'],
  [() => mix('red', 'blue', Number.NaN), 'The amount must be a finite number, not NaN'],
  [() => formatColor('red', 'toString'), '"toString" is not a colour format. Choose from: hex, '],
  [() => convertColor('red', 'luv'), '"luv" is not a colour space'],
  [() => getChannel('red', 'saturation'), 'Choose from: red, green, blue, alpha, hue, hsl.s'],
  [() => averageColor({ ...picture, width: 3 }), 'its 3 × 2 pixels, but this has 16'],
  [() => correctColor('red', '#020202'), '"#020202" is too dark'],
])('bad input is named: %#', (call, message) => {
  expect(call).toThrow(message);
});
