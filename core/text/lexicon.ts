import type { Family } from '../family/families.ts';
import { fold, keyOf, wordsOf } from './fold.ts';
import type { ColorTable, Modifier, WordList, WordPack } from './word-pack.ts';

/** How surely a word names a colour. The highest rank in a name is its head. */
export const GUESS = 1;
export const HINT = 2;
export const THING = 3;
export const SHADE = 4;
export const BASIC = 5;

export interface NamedColor {
  code: string;
  families: readonly Family[];
  rank: number;
  /** "blue" itself, which any other word narrows down, as against "navy blue". */
  broad: boolean;
}

export type Role = 'texture' | 'pattern' | 'joiner' | 'filler' | 'notColor';

/** All that a pack knows of one word or phrase. "Midnight" is both a colour and a modifier. */
export interface Entry {
  key: string;
  headFirst: boolean;
  color: NamedColor | undefined;
  modifier: Modifier | undefined;
  role: Role | undefined;
  /** As often the stuff itself as its colour. */
  stuff: 'flavour' | 'material' | undefined;
  form: 'abbreviation' | 'leaning' | 'typo' | undefined;
}

export interface Lexicon {
  entries: Map<string, Entry>;
  /** The keys of unfinished phrases: "cafe" and "cafeau" for "café au lait". */
  openings: Set<string>;
  /** An inflected ending, and the dictionary ending that it replaces. */
  endings: [inflected: string, plain: string][];
}

export function blankEntry(key: string, headFirst: boolean): Entry {
  return { key, headFirst, color: undefined, modifier: undefined, role: undefined, stuff: undefined, form: undefined };
}

/** The phrases of a list or of a table's key, each also as it is typed without special letters. */
export function phrasesOf(lines: WordList | string | undefined, pack: WordPack): string[] {
  const line = typeof lines === 'string' ? lines : (lines?.join(',') ?? '');
  const phrases = line.split(',').filter((phrase) => phrase.trim());
  if (!pack.spellings) return phrases;
  let typed = line.normalize().toLowerCase();
  for (const [letter, spelling] of Object.entries(pack.spellings)) typed = typed.replaceAll(letter, spelling);
  return typed === line ? phrases : [...new Set([...phrases, ...typed.split(',').filter((phrase) => phrase.trim())])];
}

const lexicons = new WeakMap<WordPack, Lexicon>();

export function lexiconOf(pack: WordPack): Lexicon {
  const lexicon = lexicons.get(pack) ?? buildLexicon(pack);
  lexicons.set(pack, lexicon);
  return lexicon;
}

function buildLexicon(pack: WordPack): Lexicon {
  const entries = new Map<string, Entry>();
  const openings = new Set<string>();
  const headFirst = pack.head === 'first';
  const basicKeys = new Map<string, string[]>();

  function each(lines: WordList | string | undefined, fill: (entry: Entry, words: string[]) => void): void {
    for (const phrase of phrasesOf(lines, pack)) {
      const words = wordsOf(phrase);
      let key = '';
      for (const word of words) {
        if (key) openings.add(key);
        key += word;
      }
      const entry = entries.get(key) ?? blankEntry(key, headFirst);
      entries.set(key, entry);
      fill(entry, words);
    }
  }

  function addColors(table: ColorTable | undefined, rank: number): void {
    for (const [names, colors] of Object.entries(table ?? {})) {
      const families = names.split(' ') as Family[];
      const family = families[0] as Family;
      const basics = basicKeys.get(family) ?? [];
      basicKeys.set(family, basics);
      for (const [line, code] of Object.entries(colors))
        each(line, (entry, words) => {
          if (rank === BASIC) basics.push(entry.key);
          const saysFamily =
            rank >= SHADE && basics.some((key) => words.includes(key) || (pack.compounds && entry.key.endsWith(key)));
          entry.color ??= { code, families, rank: saysFamily ? BASIC : rank, broad: rank === BASIC };
        });
    }
  }

  function addForms(table: Readonly<Record<string, string>> | undefined, form: Entry['form']): void {
    for (const [line, word] of Object.entries(table ?? {})) {
      const full = entries.get(keyOf(word));
      if (full) each(line, (entry) => Object.assign(entry, full, { form }));
    }
  }

  addColors(pack.basic, BASIC);
  addColors(pack.shades, SHADE);
  addColors(pack.things, THING);
  addColors(pack.hints, HINT);
  for (const [line, modifier] of Object.entries(pack.modifiers ?? {}))
    each(line, (entry) => (entry.modifier = modifier));
  for (const role of ['notColor', 'filler', 'joiner', 'pattern', 'texture'] as const)
    each(pack[`${role}s`], (entry) => (entry.role = role));
  for (const stuff of ['flavour', 'material'] as const) each(pack[`${stuff}s`], (entry) => (entry.stuff = stuff));
  addForms(pack.abbreviations, 'abbreviation');
  addForms(pack.leanings, 'leaning');

  const endings = Object.entries(pack.endings ?? {}).flatMap(([plain, line]) =>
    phrasesOf(line, pack).map((inflected): [string, string] => [keyOf(inflected), fold(plain)]),
  );
  return { entries, openings, endings };
}
