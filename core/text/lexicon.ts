import type { Family } from '../family/families.ts';
import { BASIC, blankEntry, type Entry, HINT, SHADE, THING } from './entry.ts';
import { fold, keyOf } from './fold.ts';
import { foldedLines, phrasesOf } from './pack-lines.ts';
import type { ColorTable, WordPack } from './word-pack.ts';

/** The words that start with one letter. */
export interface Page {
  entries: Map<string, Entry>;
  /** The keys of unfinished phrases: "cafe" and "cafeau" for "café au lait". */
  openings: Set<string>;
}

/** A pack, indexed a letter at a time: indexing all five packs at once would more than double the time to a first answer. */
export interface Lexicon {
  page(letter: string): Page;
  /** An inflected ending, and the dictionary ending that it replaces. */
  endings: { inflected: string; plain: string }[];
}

/** Writes what a line of a table says into the entry of one of its phrases. */
type Fill = (entry: Entry, phrase: string, line: string) => void;

const lexicons = new WeakMap<WordPack, Lexicon>();

export function lexiconOf(pack: WordPack): Lexicon {
  const lexicon = lexicons.get(pack) ?? createLexicon(pack);
  lexicons.set(pack, lexicon);
  return lexicon;
}

/** "Navy blue" and "himmelblau" say their family as plainly as "blue" does. */
function saysFamily(phrase: string, basics: readonly string[], pack: WordPack): boolean {
  return basics.some((word) => phrase.startsWith(`${word} `) || phrase.endsWith(pack.compounds ? word : ` ${word}`));
}

/** Every line of a pack, each with the way to fill in its entries. Abbreviations come last, as they copy other entries. */
function linesOf(pack: WordPack, find: (key: string) => Entry | undefined): { lines: string[]; fills: Fill[] } {
  const lines: string[] = [];
  const fills: Fill[] = [];
  function add(more: readonly string[] | undefined, fill: Fill): void {
    const from = lines.length;
    fills.length = lines.push(...(more ?? []));
    fills.fill(fill, from);
  }
  function addColors(table: ColorTable | undefined, tableRank: number): void {
    for (const names in table) {
      const codes = table[names] ?? {};
      add(Object.keys(codes), (entry, phrase, line) => {
        const families = names.split(' ') as Family[];
        const basics = tableRank === SHADE ? (pack.basic[families[0] as Family] ?? pack.basic[names]) : undefined;
        const rank = basics && saysFamily(phrase, phrasesOf(Object.keys(basics), pack), pack) ? BASIC : tableRank;
        entry.color ??= { code: (codes[line] ?? '').toLowerCase(), families, rank, broad: tableRank === BASIC };
      });
    }
  }

  addColors(pack.basic, BASIC);
  addColors(pack.shades, SHADE);
  addColors(pack.things, THING);
  addColors(pack.hints, HINT);
  add(Object.keys(pack.modifiers ?? {}), (entry, _, line) => (entry.modifier = pack.modifiers?.[line]));
  for (const role of ['notColor', 'filler', 'joiner', 'pattern', 'texture'] as const)
    add(pack[`${role}s`], (entry) => (entry.role = role));
  for (const stuff of ['flavour', 'material'] as const) add(pack[`${stuff}s`], (entry) => (entry.stuff = stuff));
  add(pack.shadeMaterials, (entry) => (entry.shadeFirst = true));
  for (const form of ['abbreviation', 'leaning'] as const) {
    const table = pack[`${form}s`] ?? {};
    add(Object.keys(table), (entry, _, line) => Object.assign(entry, find(keyOf(table[line] ?? '')), { form }));
  }
  return { lines, fills };
}

function entryFor({ entries, openings }: Page, phrase: string, headFirst: boolean): Entry {
  let key = phrase;
  for (let space = key.indexOf(' '); space > 0; space = key.indexOf(' ')) {
    const opening = key.slice(0, space);
    openings.add(opening);
    key = opening + key.slice(space + 1);
  }
  const entry = entries.get(key) ?? blankEntry(key, headFirst);
  entries.set(key, entry);
  return entry;
}

function createLexicon(pack: WordPack): Lexicon {
  const { lines, fills } = linesOf(pack, (key) => page(key.charAt(0)).entries.get(key));
  const folded = foldedLines(lines, pack);
  const pages = new Map<string, Page>();

  function page(letter: string): Page {
    const known = pages.get(letter);
    if (known) return known;
    const made: Page = { entries: new Map(), openings: new Set() };
    pages.set(letter, made);
    const opening = `,${letter}`;
    for (let line = 0; line < folded.length; line++) {
      const text = folded[line] as string;
      for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
        const phrase = text.slice(at + 1, text.indexOf(',', at + 1));
        fills[line]?.(entryFor(made, phrase, pack.head === 'first'), phrase, lines[line] as string);
      }
    }
    return made;
  }

  const endings = Object.entries(pack.endings ?? {}).flatMap(([plain, line]) =>
    phrasesOf([line], pack).map((inflected) => ({ inflected, plain: fold(plain) })),
  );
  return { page, endings };
}
