import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCsvColors } from '../../core/palettes/csv.ts';
import { tidyName } from '../../core/palettes/entries.ts';
import { FileProblem } from '../../core/palettes/file-problem.ts';
import { MAX_PALETTE_BYTES, MAX_PALETTE_COLORS } from '../../core/palettes/palette.ts';
import { readPalette } from '../../core/palettes/read-palette.ts';
import { holds } from '../support/property.ts';

const read = (content, name = 'chart.txt') => readPalette(new File([content], name));
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const SAMPLES = ['paints.csv', 'channels.csv', 'paints.json', 'paints.gpl'];
const PAINTS = [
  { name: 'Sage', hex: '#8a9a7b' },
  { name: 'Crème brûlée', hex: '#f3e0b5' },
  { name: 'Harbour, deep', hex: '#1f3a5f' },
  { name: 'Ink', hex: '#000080' },
];

test.each(SAMPLES)('%s gives the same colours in every encoding and line ending', async (name) => {
  const text = sample(name).toString();
  for (const ending of ['\n', '\r\n', '\r']) {
    const saved = text.replaceAll('\n', ending);
    const marked = `\ufeff${saved}`;
    for (const bytes of [saved, marked, Buffer.from(marked, 'utf16le'), Buffer.from(saved, 'latin1')]) {
      expect((await read(bytes)).colors).toEqual(PAINTS);
    }
  }
});

test('a palette takes its own name, or else the file’s', async () => {
  expect((await read(sample('paints.gpl'))).name).toBe('Paints');
  expect((await read(sample('paints.json'))).name).toBe('Paints');
  expect((await read(sample('paints.csv'), 'Hall 2.0.csv')).name).toBe('Hall 2.0');
});

test.each([
  ['no header', 'Red,#ff0000\nSage,#8a9a7b'],
  ['the colour first, without #', 'FF0000\tRed\n8A9A7B\tSage'],
  ['a title and empty rows', 'Colour names 2026;;\n;;\nNAME;HEX;\n\nRed;#F00;\n;;\nSage;8a9a7b;'],
  ['a title and no header', 'My paints\nRed,#ff0000\nSage,#8a9a7b'],
  ['German headings', 'Nr.;Farbname;Rot;Grün;Blau\n1;Red;255;0;0\n2;Sage;138;154;123'],
  ['French headings', 'Couleur;R;V;B\nRed;255;0;0\nSage;138;154;123'],
  ['headings we do not know', 'Tint,Swatch\nRed,#ff0000\nSage,#8a9a7b'],
  ['Lab beside RGB', 'Name,L,a,b,R,G,B\nRed,53,80,67,255,0,0\nSage,62,-12,14,138,154,123'],
  ['channels without a header', 'Red,255,0,0\nSage,138,154,123'],
  ['channels in one cell', 'name,rgb\nRed,"255, 0, 0"\nSage,138 154 123'],
  ['fractions with decimal commas', 'name;r;g;b\nRed;1;0;0\nSage;0,541;0,604;0,482'],
  ['CSS values', 'name,colour\nRed,red\nSage,rgb(138 154 123)'],
  ['hex kept as text', `name,hex\nRed,'ff0000\nSage,"=""8a9a7b"""`],
  ['an article number beside the hex', 'Red,100234,#ff0000\nSage,100235,#8a9a7b'],
  ['a header on each printed page', 'name,hex\nRed,#f00\nname,hex\nSage,#8a9a7b'],
  ['a JSON map', '{"Red": "#f00", "Sage": [138, 154, 123],}'],
  ['a Markdown fence and comments', '```json\n// Ours\n{"Red": "#f00", // warm\n"Sage": "#8a9a7b"}\n```\n'],
  ['exponents', 'name,r,g,b\nRed,2.55E+02,0E+00,0\nSage,1.38E+02,154,123'],
  ['JSON pairs', '[["Red", "#f00"], ["Sage", "#8a9a7b"]]'],
  ['JSON channels', '[{"Name": "Red", "r": 255, "g": 0, "b": 0}, {"name": "Sage", "rgb": {"r":138,"g":154,"b":123}}]'],
  ['JSON with a paint code', '[{"code":"P 1","name":"Red","value":"#f00"}, {"color":"Sage","code":"#8a9a7b"}]'],
  ['design tokens', '{"$schema": "x", "Red": {"$type": "color", "$value": "#f00"}, "Sage": {"$value": "#8a9a7b"}}'],
  ['an Aseprite palette', 'GIMP Palette\nChannels: RGBA\n255 0 0 255 Red\n138 154 123 255 Sage'],
])('a file with %s is read', async (_, text) => {
  expect((await read(text)).colors).toEqual([
    { name: 'Red', hex: '#ff0000' },
    { name: 'Sage', hex: '#8a9a7b' },
  ]);
});

test.each([
  ['{"blue": {"900": "#001", "100": "#ddf"}}', ['blue 900', 'blue 100']],
  ['{"red": "#f00", "green": "008000", "blue": "#00f"}', ['red', 'green', 'blue']],
  ['{"White Label": "#fff", "Ink": "#001"}', ['White Label', 'Ink']],
  ['["#f00", "#00f"]', ['#ff0000', '#0000ff']],
  ['#f00\n#00f', ['#ff0000', '#0000ff']],
  ['GIMP Palette\n1 1 1 Untitled\n0 0 0', ['#010101', '#000000']],
])('%s has the names %j', async (text, names) => {
  expect((await read(text)).colors.map(({ name }) => name)).toEqual(names);
});

test.each(
  [
    ['', 'noColors', undefined],
    ['name,hex\n', 'noColors', undefined],
    ['name,hex\nRed,#f00\n\nSage,#8a9a7', 'badColor', 4],
    ['Red,#ff00zz\nSage,#8a9a7b', 'badColor', 1],
    ['name,hex\nRed,#ff112233', 'badColor', 2],
    ['name,hex\nRed,', 'missingColor', 2],
    ['name,hex\nInk,80', 'unclearNumber', 2],
    ['name;hex\nLeaf;1,2E+35', 'unclearNumber', 2],
    ['name,r,g,b\nRed,256,0,0', 'badChannel', 2],
    ['name,rgb\nRed,"300,0,0"', 'badChannel', 2],
    ['name,r,g,b\nRed,1,0,0', 'unclearScale', 2],
    ['name,h,s,l\nRed,0,100,50', 'unclearColumns', 1],
    ['name,hsl\nRed,0 100 50', 'unclearColumns', 1],
    ['Red,#f00,#fff\nInk,#001,#fff', 'unclearColumns', 1],
    ['hex,name\n#fff,White, warm', 'extraCells', 2],
    ['name,hex\nRed,#f00\n"Sage,#8a9a7b', 'badQuotes', 3],
    [`name,hex\n${'a'.repeat(201)},#f00`, 'longName', 2],
    ['{\n"Red": "#f00"\n"Ink": "#001"}', 'badJson', 3],
    ['[\n{"name": "Red", "hex": "#f00"},\n{"name": "Ink",\n"hex": "inky"}]', 'badColor', 4],
    ['[\n{"name": "Red"}]', 'missingColor', 2],
    ['['.repeat(100_000), 'tooDeep', 1],
    ['{"application": "plainhue"}', 'isBackup', undefined],
    ['GIMP Palette\n1 2 3 A\nB 1 2 3', 'badGimpLine', 3],
    ['GIMP Palette\n1 2 Blue', 'badChannel', 2],
    ['PK\x03\x04', 'notText', undefined],
    ['a\n'.repeat(1_000_000), 'tooManyRows', undefined],
    [`[${'{},'.repeat(1_000_000)}]`, 'tooManyRows', undefined],
    ['a,#fff\n'.repeat(MAX_PALETTE_COLORS + 1), 'tooManyColors', undefined],
    [' '.repeat(MAX_PALETTE_BYTES + 1), 'tooLarge', undefined],
  ].map(([text, code, line]) => [code, line, text]),
)('%s is reported, at line %s (%#)', async (code, line, text) => {
  await expect(read(text)).rejects.toMatchObject({ code, line });
});

const hex = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`);
const awkward = fc.constantFrom('=', '+', '-', '@', "'", '"', ',', ';', '|', '#', ' ', 'name', 'hex', 'é', '1', '<b>');
const name = fc
  .oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }), hex)
  .map(tidyName)
  .filter(Boolean);
const colors = fc.array(fc.record({ name, hex }), { minLength: 1 });

test('an exported palette reads back the same, and no cell of it is a formula', () =>
  holds(
    fc.asyncProperty(colors, async (written) => {
      const csv = writeCsvColors(written);
      expect(csv).not.toMatch(/^"?[=+\-@]/m);
      expect((await read(csv)).colors).toEqual(written);
      expect((await read(JSON.stringify(written))).colors).toEqual(written);
    }),
  ));

const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(awkward, fc.string())), { maxLength: 6 }),
  )
  .map(([file, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) =>
        text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut),
      sample(file).toString(),
    ),
  );

test('any file gives sound colours or a problem that we can word', () =>
  holds(
    fc.asyncProperty(fc.oneof(damaged, fc.json(), fc.uint8Array()), async (content) => {
      const result = await read(content).catch((error) => error);
      if (result instanceof Error) return void expect(result).toBeInstanceOf(FileProblem);
      expect(result.colors).not.toEqual([]);
      for (const color of result.colors) expect(`${color.hex} ${color.name}`).toMatch(/^#[0-9a-f]{6} .{1,200}$/);
    }),
    1000,
  ));
