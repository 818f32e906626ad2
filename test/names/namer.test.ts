import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { toHex } from '../../core/colour/format.ts';
import { parseColor } from '../../core/colour/parse.ts';
import { createNamerLoader } from '../../core/names/loader.ts';
import { createNamer, loadNamer, nameColor, nameLists, paletteTitle } from '../../core/names/public.ts';
import { holds } from '../support/property.ts';

// Room for a long fuzz.
vi.setConfig({ testTimeout: 3_600_000 });

const namerOfNames = (names) => createNamer(names.map((name) => ({ name, hex: '#000000' })));
const namesOf = (entries) => entries.map(({ name }) => name);

test.each([
  ['ntc', '#aaa', { name: 'Silver Chalice', hex: '#acacac', exact: false }],
  ['ntc', '98ff98', { name: 'Mint Green', exact: true }],
  ['default', 'aaffcc', { name: 'Neo Mint', distance: 0, exact: true }],
  ['html', 'hsl(120 100% 25%)', { name: 'green', exact: true }],
  ['html', 'orange', { name: 'orange', exact: true }],
  ['tailwind_v1', '#f56565', { name: 'red-500', exact: true }],
  ['tailwind_v3', '#ef4444', { name: 'red-500', exact: true }],
  ['tailwind_v4', '#fb2c36', { name: 'red-500', exact: true }],
  ['ral', '#e5be01', { name: 'Signal yellow', exact: true }],
])('in %s, %s is %j', async (key, color, match) => {
  expect((await loadNamer(key)).nearest(color)).toMatchObject(match);
});

test('the catalogue, the files and the notices cover the same lists', async () => {
  const notices = readFileSync('THIRD-PARTY-NOTICES.md', 'utf8');
  expect(readdirSync('assets/names/lists').sort()).toEqual(
    nameLists()
      .map(({ key }) => `${key}.json`)
      .sort(),
  );
  for (const { key, size, license } of nameLists()) {
    const entries = (await loadNamer(key)).entries();
    expect(entries).toHaveLength(size);
    expect(entries.filter(({ name, hex }) => !name || !/^#[\da-f]{6}$/.test(hex))).toEqual([]);
    expect(license).not.toBe('unknown');
    expect(notices).toContain(`\`${key}\``);
  }
});

test("a chosen list's names come before CSS names and hex", async () => {
  const names = await loadNamer('x11');
  expect(['green', 'Grey', '#123'].map((text) => toHex(parseColor(text, { names })))).toEqual([
    '#00ff00',
    '#bebebe',
    '#112233',
  ]);
  expect(toHex(parseColor('facade', { names: namerOfNames(['Façade']) }))).toBe('#000000');
});

test('a list is read once, only by a known key, and again after a failure', async () => {
  const read = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ names: 'Ink', codes: '101020' });
  const load = createNamerLoader(read);
  await expect(load('../secret')).rejects.toThrow('"../secret" is not a name list. Choose from: default, ');
  await expect(load('basic')).rejects.toThrow('offline');
  const [first, second] = await Promise.all([load('basic'), load('basic')]);
  expect(first).toBe(second);
  expect(first.entries()).toEqual([{ name: 'Ink', hex: '#101020' }]);
  expect(read).toHaveBeenCalledTimes(2);
});

test("changing the caller's list or an answer changes nothing in the namer", () => {
  const list = [{ name: 'Moss', hex: 'RGB(138, 154, 91)' }];
  const namer = createNamer(list);
  list[0].name = 'Changed';
  namer.entries()[0].name = 'Changed';
  expect(namer.entries()).toEqual([{ name: 'Moss', hex: '#8a9a5b' }]);
});

test('a name that a list has twice is given once', () => {
  const namer = createNamer([
    { name: 'Ink', hex: '#000' },
    { name: 'Ink', hex: '#111' },
    { name: 'Snow', hex: '#fff' },
  ]);
  expect(namesOf(namer.unique(['#000', '#000']))).toEqual(['Ink', 'Snow']);
  expect(() => namer.unique(['#000', '#000', '#000'])).toThrow('the list has only 2');
});

test.each([
  [() => createNamer([]), 'is not a list of names'],
  [
    () =>
      createNamer([
        { name: 'Moss', hex: '#123' },
        { name: ' ', hex: '#123456' },
      ]),
    /Entry 2 .* has no name/,
  ],
  [() => createNamer([null]), /Entry 1 .* has no name/],
  [() => createNamer([{ name: 'Moss', hex: '#12345g' }]), /Entry 1 .*"Moss".*"#12345g"/],
  [() => createNamer([{ name: 'Moss', hex: 0x0000ff }]), 'not a colour'],
  [() => namerOfNames(['a']).nearest('#12345é'), '"#12345é" is not a colour'],
  [() => namerOfNames(['a']).nearest('red', { metric: 'rgb' }), 'Choose from: ciede2000, cie76'],
  [() => namerOfNames(['a']).ranked('red', 1.5), '1.5 is not a number of names'],
  [() => namerOfNames(['a']).search(7), '7 is not a name'],
])('bad input is named: %#', (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  ['ROSE', 'Rose'],
  ['rosé', 'Rosé'],
  [' sea_green ', 'Sea Green'],
  ['seagreen', 'Sea Green'],
  ['creme', 'Crème'],
  ['sea', undefined],
  ['', undefined],
])('finding %j gives %s', (text, name) => {
  expect(namerOfNames(['Rosé', 'Rose', 'Sea Green', 'Crème', '-']).find(text)?.name).toBe(name);
});

test('a search gives the name itself, then near spellings and longer names', () => {
  const namer = namerOfNames(['Turquoise Sea at Dawn', 'Tortoise', 'Turquoise', 'Red']);
  expect(namesOf(namer.search('TURQUOISE'))).toEqual(['Turquoise', 'Turquoise Sea at Dawn', 'Tortoise']);
  expect(namesOf(namer.search('turqoise', 1))).toEqual(['Turquoise']);
  expect(namer.search('  ')).toEqual([]);
});

test("the search's short cuts lose no match", () => {
  const edits = (x, y) =>
    [...x].reduce(
      (above, letter, line) =>
        [...y].reduce(
          (row, other, at) =>
            row.concat(Math.min(row[at] + 1, above[at + 1] + 1, above[at] + Number(letter !== other))),
          [line + 1],
        ),
      Array.from({ length: y.length + 1 }, (_, at) => at),
    )[y.length];
  const word = fc.string({ unit: fc.constantFrom(...'abcq1'), minLength: 1, maxLength: 8 });
  holds(
    fc.property(word, word, (query, name) => {
      const longer = Math.max(query.length, name.length);
      const expected = name.includes(query) ? 0.5 + (0.5 * query.length) / longer : 1 - edits(query, name) / longer;
      return namerOfNames([name]).search(query)[0]?.similarity === (expected > 0.5 ? expected : undefined);
    }),
    2000,
  );
});

test('a limited search gives the start of an unlimited one', async () => {
  const namer = await loadNamer('ntc');
  const query = fc.tuple(fc.constantFrom(...namesOf(namer.entries())), fc.nat(3)).map(([name, cut]) => name.slice(cut));
  holds(
    fc.property(query, fc.nat(5), (text, limit) => {
      expect(namer.search(text, limit)).toEqual(namer.search(text, Infinity).slice(0, limit));
    }),
  );
});

test('several lists answer apart or merged', async () => {
  const apart = await nameColor('#ff0001', { pick: ['roygbiv', 'ntc', 'basic'], omit: ['ntc'], limit: 2 });
  expect(Object.keys(apart)).toEqual(['roygbiv', 'basic']);
  expect(namesOf(apart.roygbiv)).toEqual(['red', 'orange']);
  const merged = await nameColor('#ff0001', { pick: ['roygbiv', 'basic'], limit: 2, merge: true });
  expect(merged.map(({ list, name }) => `${list} ${name}`)).toEqual(['roygbiv red', 'basic red']);
  expect(Object.keys(await nameColor('red'))).toEqual(nameLists().map(({ key }) => key));
});

test('a caller can replace a list, and a mistyped key is an error', async () => {
  const { plain } = await nameColor('red', { pick: ['plain'], lists: { plain: namerOfNames(['Mine']) } });
  expect(namesOf(plain)).toEqual(['Mine']);
  await expect(nameColor('red', { omit: ['ntcc'] })).rejects.toThrow('"ntcc" is not a name list');
});

test.each([
  [[], /^$/],
  [['Neo Mint', 'Neo Mint'], /^Neo Mint$/],
  [['Neo Mint', 'Dark Night Sky'], /^(Neo Sky|Dark Night Mint)$/],
  [['Red', 'Red Wine'], /^Red Wine$/],
])('the title of %j is %s', (names, title) => {
  expect(paletteTitle(names)).toMatch(title);
});
