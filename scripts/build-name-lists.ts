// Makes everything in assets/names. It needs npm's registry, for color-namer and Tailwind.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toHex } from '../core/colour/format.ts';
import type { PackedList } from '../core/names/loader.ts';
import type { NamedColor, NameListInfo } from '../core/names/types.ts';
import { factsOf } from './name-lists/descriptions.ts';
import { colorNamerLists, tailwindLists } from './name-lists/fetched.ts';
import { PLAIN_NAMES } from './name-lists/plain.ts';
import { ROOT } from './support/root.ts';

const OUTPUT = join(ROOT, 'assets/names');
/** The package's `x11` list has the CSS values of these names. These are the values in X11's own rgb.txt. */
const TRUE_X11: Record<string, string> = {
  gray: '#bebebe',
  grey: '#bebebe',
  green: '#00ff00',
  maroon: '#b03060',
  purple: '#a020f0',
};

const packaged: { lists: Record<string, NamedColor[]>; meta: Record<string, NameListInfo> } = createRequire(
  import.meta.url,
)('color-name-lists');

const colorNameList = (file: string): NamedColor[] =>
  JSON.parse(readFileSync(join(ROOT, 'node_modules/color-name-list/dist', file), 'utf8'));

function plainColor(name: string): NamedColor {
  const entry = packaged.lists.xkcd?.find((each) => each.name === name);
  if (!entry) throw new Error(`"${name}" is not in the xkcd list.`);
  return entry;
}

function gatherLists(): Record<string, NamedColor[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'plainhue-lists-'));
  try {
    return {
      default: colorNameList('colornames.json'),
      bestOf: colorNameList('colornames.bestof.json'),
      short: colorNameList('colornames.short.json'),
      plain: PLAIN_NAMES.map(plainColor),
      ...packaged.lists,
      x11: (packaged.lists.x11 ?? []).map(({ name, hex }) => ({ name, hex: TRUE_X11[name] ?? hex })),
      ...colorNamerLists(scratch),
      ...tailwindLists(scratch),
    };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function describe(key: string, size: number): NameListInfo {
  const facts = factsOf(key);
  const { title, description, source, license } = { ...packaged.meta[key], ...facts };
  if (!facts || !title || !description || !source || !license || !size)
    throw new Error(`The list "${key}" is empty or undescribed.`);
  return { key, title, description, size, source, license };
}

function pack(list: NamedColor[]): PackedList {
  const clash = list.find(({ name }) => name.includes('\n'));
  if (clash) throw new Error(`"${clash.name}" has the separator in it.`);
  return {
    names: list.map(({ name }) => name.trim()).join('\n'),
    codes: list.map(({ hex }) => toHex(hex).slice(1)).join(''),
  };
}

const lists = gatherLists();
const described = Object.entries(lists).map(([key, list]) => describe(key, list.length));
const shipped = described.filter(({ license }) => license !== 'unknown');
const unshipped = described.filter(({ license }) => license === 'unknown');

rmSync(join(OUTPUT, 'lists'), { recursive: true, force: true });
mkdirSync(join(OUTPUT, 'lists'), { recursive: true });
for (const { key } of shipped)
  writeFileSync(join(OUTPUT, `lists/${key}.json`), `${JSON.stringify(pack(lists[key] ?? []))}\n`);
writeFileSync(join(OUTPUT, 'catalogue.json'), `${JSON.stringify({ shipped, unshipped }, null, 2)}\n`);
writeFileSync(
  join(OUTPUT, 'importers.ts'),
  `// Made by scripts/build-name-lists.ts. Each path is written out, so that bundlers give each list a file of its own.
import type { PackedList } from '../../core/names/loader.ts';

export const importers: Record<string, () => Promise<{ default: PackedList }>> = {
${shipped.map(({ key }) => `  ${key}: () => import('./lists/${key}.json'),`).join('\n')}
};
`,
);
console.log(`Wrote ${shipped.length} lists, with ${shipped.reduce((total, { size }) => total + size, 0)} names.`);
