import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as toolbox from '../../core/colour/public.ts';
import * as library from '../../core/index.ts';
import * as names from '../../core/names/public.ts';

const AsyncFunction = (async () => {}).constructor;
const read = (page) => readFileSync(`docs/${page}.md`, 'utf8');
/** The pages show numbers to two decimals. */
const rounded = (value) =>
  value && JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'number' ? Number(item.toFixed(2)) : item)));

const examples = ['names', 'toolbox', 'migrating'].flatMap((page) =>
  [...read(page).matchAll(/```js\n(.*?)```/gs)].map(([, code], index) => [page, index + 1, code]),
);

test.each(examples)('docs/%s.md, example %d, gives the results that it shows', async (_, __, code) => {
  expect.assertions(Math.max(code.split('→').length - 1, 1));
  const body = code
    .replace(/^import (\{.*\}) from 'plainhue';$/m, 'const $1 = library;')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'shows($1, $2);');
  await new AsyncFunction('library', 'shows', body)(library, (actual, shown) =>
    expect.soft(rounded(actual)).toEqual(shown),
  );
});

test.each([
  ['toolbox', toolbox],
  ['names', names],
])('docs/%s.md has an example of every function', (page, exported) => {
  const imported = [...read(page).matchAll(/^import \{ (.*) \}/gm)].flatMap(([, list]) => list.split(', '));
  expect(imported).toEqual(expect.arrayContaining(Object.keys(exported)));
});
