import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseColor, requireColor } from '../../core/colour/parse.ts';
import { parseCssColor } from '../../core/colour/parse-css.ts';
import { convertColor, formatColor, toHex } from '../../core/colour/public.ts';
import { holds } from '../support/property.ts';

// Room for a long fuzz.
vi.setConfig({ testTimeout: 3_600_000 });

test.each([
  ['#F80', '#ff8800'],
  ['f80', '#ff8800'],
  ['\u00a0 55ADED\n', '#55aded'],
  ['fff888000', '#ff8800'],
  ['#ffff88880000', '#ff8800'],
  ['128', '#112288'],
  [128, '#808080'],
  [300, '#ffffff'],
  ['Tomato', '#ff6347'],
  ['RGB(255, 128, 0)', '#ff8000'],
  ['rgb(300 -5 50%)', '#ff0080'],
  ['rgb(1e2 /* why */ none 1e999)', '#6400ff'],
  ['hsl(120DEG 100% 25%)', '#008000'],
  ['hsl(0.5turn 200% 50%)', '#00ffff'],
  ['hsl(-1e-20 100% 50%)', '#ff0000'],
  ['hwb(240 20% 20%)', '#3333cc'],
  ['oklch(62.8% 0.2577 29.23)', '#ff0000'],
  ['lab(150 0 0)', '#ffffff'],
  ['color(display-p3 0 1 0)', '#00ff00'],
  ['rgb(calc(255 / 5) calc(2 * (10% + 30%)) calc(10 - 20))', '#33cc00'],
  ['hsl(calc(0.25turn + 30deg) 100% 50%)', '#00ff00'],
  ['hsv(210, 66.7%, 18.8%)', '#102030'],
  ['HSB(120 100 50)', '#008000'],
  ['hsv(120, 1, 0.5)', '#008000'],
  ['cmyk(0%, 50%, 100%, 0%)', '#ff8000'],
  ['cmyk(0, 50, 100, 0)', '#ff8000'],
  ['cmyk(0 0.5 1 0)', '#ff8000'],
  ['255,128,0', '#ff8000'],
  [' 255 , 128 , 0 ', '#ff8000'],
  ['rgb16:0,65535,65535', '#00ffff'],
  [[255, 128, 0], '#ff8000'],
  [Uint8ClampedArray.of(255, 128, 0, 255), '#ff8000'],
  [{ r: 255, g: 128, b: 0, a: 1 }, '#ff8000'],
  [{ red: 255, green: 128, blue: -1 }, '#ff8000'],
  [{ h: 120, s: 100, l: 25 }, '#008000'],
  [{ h: 120, s: 1, l: 0.25 }, '#008000'],
  [{ h: 120, s: 100, v: 50 }, '#008000'],
  [{ h: 120, s: 100, b: 50 }, '#008000'],
  [{ c: 0, m: 50, y: 100, k: 0 }, '#ff8000'],
  [{ mode: 'rgb', r: 1, g: 0.5, b: 0 }, '#ff8000'],
  [{ mode: 'hsl', s: 0, l: 0.5 }, '#808080'],
])('%j is %s', (input, hex) => {
  expect(toHex(input)).toBe(hex);
});

test.each([
  '',
  '2024',
  '12',
  '#ff',
  '#ggg',
  'constructor',
  '__proto__',
  'currentcolor',
  'Canvas',
  'var(--red)',
  'pin\u212a',
  'rgb(1px 2 3)',
  'rgb(1constructor 2 3)',
  'rgb(1, 2 3)',
  'rgb(1, 2%, 3)',
  'rgb(1 2 3',
  'rgb(1 2 3) red',
  'rgb()',
  'rgb(calc(1 + 2%) 0 0)',
  'rgb(calc(1+2) 0 0)',
  'rgb(calc(2% * 2%) 0 0)',
  'rgb(calc() 0 0)',
  'calc(1),2,3',
  '1,2',
  '1,2,3,4,5',
  'color(srgb0 0 0)',
  `${' '.repeat(1000)}red`,
  Number.NaN,
  null,
  undefined,
  true,
  [[1, 2]],
  [['1', '2', '3']],
  [new Array(3)],
  {},
  { r: 1, g: 2 },
  { l: 50, a: 10, b: 10 },
  { mode: 'lrgb', r: 1, g: 0.5, b: 0 },
])('%j is no colour', (input) => {
  expect(parseColor(input)).toBeUndefined();
});

test.each([
  ['#f008', 0x88 / 255],
  ['rgba(1, 2, 3, 50%)', 0.5],
  ['lch(50 20 20 / none)', 0],
  ['transparent', 0],
  ['red', 1],
])('%s keeps its alpha', (text, alpha) => {
  expect([parseCssColor(text).alpha, parseColor(text).alpha]).toEqual([alpha, alpha]);
});

test.each(['bad', 'decade', '#fff888000', '255,128,0', 'hsv(0 0% 0%)'])('%s is not CSS', (text) => {
  expect(parseCssColor(text)).toBeUndefined();
});

test('twelve hex digits keep 16 bits', () => {
  expect(convertColor('ffffc000c000', 'rgb16')).toEqual([65535, 49152, 49152]);
});

test('an error quotes the value, briefly and harmlessly, and shows a form that works', () => {
  expect(() => requireColor('blurple')).toThrow('"blurple" is not a colour. Use a form such as "#ff8000"');
  expect(() => requireColor('\u001b[2J\u009b')).toThrow('"\\u001b[2J\\u{9b}" is not');
  expect(() => requireColor('x'.repeat(1e6))).toThrow(/^.{1,160}$/);
  expect(() => requireColor({ size: 1n })).toThrow('is not a colour');
});

const NUMBERS = [
  '0',
  '-0',
  '1',
  '.5',
  '-1e-30',
  '359.9999999999999999',
  '1e38',
  '-1e999',
  '100',
  'none',
  'calc(1 / 0)',
  'calc(0 / 0)',
  'calc(-1 * (2 + pi))',
];
const FUNCTIONS = [
  'rgb(',
  'hsla(',
  'hwb(',
  'lab(',
  'lch(',
  'oklab(',
  'OKLCH(',
  'hsv(',
  'cmyk(',
  'device-cmyk(',
  'color(xyz ',
  'color(rec2020 ',
  'color(a98-rgb ',
  'color(prophoto-rgb ',
];
const value = fc.tuple(
  fc.oneof(fc.constantFrom(...NUMBERS), fc.double().map(String)),
  fc.constantFrom('', '', '', '%', 'rad'),
);
const nearlyValid = fc
  .tuple(
    fc.constantFrom(...FUNCTIONS),
    fc.array(value, { minLength: 3, maxLength: 4 }),
    fc.constantFrom(' ', ' ', ','),
    fc.constantFrom(')', ' / 1e9)'),
  )
  .map(([name, values, separator, end]) => name + values.map((parts) => parts.join('')).join(separator) + end);
const soup = fc
  .array(
    fc.constantFrom(
      ...NUMBERS,
      ...FUNCTIONS,
      ...' ,/()%#\\*+-\n\0'.split(''),
      '/*',
      '*/',
      'calc(',
      '\\110000',
      '\\d800',
      'rgb16:',
      'deg',
      'fff',
      'toString',
    ),
  )
  .map((parts) => parts.join(''));
const keyed = fc.dictionary(
  fc.constantFrom(...'rgbahslvcmyk', 'mode', 'alpha'),
  fc.oneof(fc.double(), fc.double(), fc.anything()),
  { minKeys: 3 },
);

test('whatever it is given, the parser gives nothing or a colour that every format can write', () => {
  holds(
    fc.property(
      fc.oneof(
        nearlyValid,
        nearlyValid,
        soup,
        keyed,
        fc.string({ unit: 'binary' }),
        fc.anything({ withBigInt: true, withTypedArray: true, withNullPrototype: true }),
      ),
      (input) => {
        const color = parseColor(input);
        if (!color) {
          expect(() => requireColor(input)).toThrow(' is not a colour.');
          return true;
        }
        const formats = ['hex16', 'rgb', 'hsl', 'hsv', 'cmyk', 'lab', 'oklch'];
        return (
          [color.r, color.g, color.b, color.alpha].every((channel) => channel >= 0 && channel <= 1) &&
          formats.every((format) => parseColor(formatColor(color, format)))
        );
      },
    ),
    3000,
  );
});

test('an object that throws when it is read is no colour', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(parseColor(proxy)).toBeUndefined();
});
