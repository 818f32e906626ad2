import type { Family } from '../family/families.ts';
import { fold, keyOf } from './fold.ts';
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

export function asTypo({ key, headFirst, color, modifier, role, stuff }: Entry): Entry {
  return { key, headFirst, color, modifier, role, stuff, form: 'typo' };
}

/**
 * Lines of a pack as lists of folded phrases, each also as it is typed without special letters. All lines are folded
 * at once: word by word, it would take most of the time to a first answer.
 */
export function phrasesByLine(lines: readonly string[], pack: WordPack): string[][] {
  const written = lines.join('\n');
  const tidy = (text: string): string[] =>
    fold(text)
      .replace(/['’-]| {2,}/g, ' ')
      .replace(/ ?([,\n]) ?/g, '$1')
      .trim()
      .split('\n');
  let typed = written;
  for (const [letter, spelling] of Object.entries(pack.spellings ?? {}))
    typed = typed.normalize().toLowerCase().replaceAll(letter, spelling);
  const typedLines = typed === written ? [] : tidy(typed);
  return tidy(written).map((line, at) => {
    const other = typedLines[at] ?? line;
    return (other === line ? line : `${line},${other}`).split(',');
  });
}

export function phrasesOf(lines: WordList | undefined, pack: WordPack): string[] {
  return phrasesByLine([lines?.join(',') ?? ''], pack)
    .flat()
    .filter(Boolean);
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

  function entryFor(phrase: string): Entry {
    let key = phrase;
    for (let space = key.indexOf(' '); space > 0; space = key.indexOf(' ')) {
      const opening = key.slice(0, space);
      openings.add(opening);
      key = opening + key.slice(space + 1);
    }
    let entry = entries.get(key);
    if (!entry) {
      entry = blankEntry(key, headFirst);
      entries.set(key, entry);
    }
    return entry;
  }

  const lines: string[] = [];
  const fills: ((entry: Entry, phrase: string) => void)[] = [];
  function each(line: string, fill: (entry: Entry, phrase: string) => void): void {
    lines.push(line);
    fills.push(fill);
  }

  const basicKeys: Record<string, string[]> = {};
  function addColors(table: ColorTable | undefined, rank: number): void {
    for (const names in table) {
      const families = names.split(' ') as Family[];
      const basics = basicKeys[families[0] as Family] ?? [];
      basicKeys[families[0] as Family] = basics;
      const colors = table[names];
      for (const line in colors) {
        const color = { code: (colors[line] as string).toLowerCase(), families, rank, broad: rank === BASIC };
        each(line, (entry, phrase) => {
          if (rank === BASIC) basics.push(entry.key);
          // "Navy blue" and "himmelblau" say their family as plainly as "blue" does.
          const isPlain =
            rank === SHADE &&
            basics.some((key) => phrase.startsWith(`${key} `) || phrase.endsWith(pack.compounds ? key : ` ${key}`));
          entry.color ??= isPlain ? { ...color, rank: BASIC } : color;
        });
      }
    }
  }

  addColors(pack.basic, BASIC);
  addColors(pack.shades, SHADE);
  addColors(pack.things, THING);
  addColors(pack.hints, HINT);
  for (const [line, modifier] of Object.entries(pack.modifiers ?? {}))
    each(line, (entry) => (entry.modifier = modifier));
  for (const role of ['notColor', 'filler', 'joiner', 'pattern', 'texture'] as const)
    each(pack[`${role}s`]?.join() ?? '', (entry) => (entry.role = role));
  for (const stuff of ['flavour', 'material'] as const)
    each(pack[`${stuff}s`]?.join() ?? '', (entry) => (entry.stuff = stuff));
  for (const form of ['abbreviation', 'leaning'] as const)
    for (const [line, word] of Object.entries(pack[`${form}s`] ?? {}))
      each(line, (entry) => Object.assign(entry, entries.get(keyOf(word)), { form }));
  phrasesByLine(lines, pack).forEach((phrases, at) => {
    for (const phrase of phrases) if (phrase) fills[at]?.(entryFor(phrase), phrase);
  });

  const endings = Object.entries(pack.endings ?? {}).flatMap(([plain, line]) =>
    phrasesOf([line], pack).map((inflected): [string, string] => [inflected, fold(plain)]),
  );
  return { entries, openings, endings };
}
