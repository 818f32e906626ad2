import type { Family } from '../family/families.ts';
import { blankEntry, type Entry, GUESS, HINT } from './entry.ts';

/**
 * The colours of single words that no pack holds: `{ "#5a7a3c green": "bracken nettle" }`. A label that ends in
 * `/material`, `/flavour` or `/other` has words of rare-words.json, which outrank those from the public name list.
 */
export type WordColors = Readonly<Record<string, string>>;

export type Guess = (key: string) => Entry | undefined;

/** Looks words up in the table that scripts/distil-words.ts makes. It is indexed a letter at a time, as packs are. */
export function createGuess(table: WordColors): Guess {
  const pages = new Map<string, Map<string, Entry>>();
  let lines: Line[] | undefined;
  return (key) => {
    const letter = key.charAt(0);
    let page = pages.get(letter);
    if (!page) {
      lines ??= Object.keys(table).map((label) => ({ label, words: ` ${table[label]} `, entry: undefined }));
      page = pageOf(lines, letter);
      pages.set(letter, page);
    }
    const entry = page.get(key);
    if (entry || !key.endsWith('s')) return entry;
    const singular = page.get(key.slice(0, -1));
    return singular?.color?.rank === HINT ? singular : undefined;
  };
}

interface Line {
  label: string;
  words: string;
  entry: Entry | undefined;
}

function entryOf(label: string): Entry {
  const [color = '', kind] = label.split('/');
  const [code = '', ...families] = color.split(' ');
  const entry = blankEntry(code, false);
  entry.color = { code, families: families as Family[], rank: kind ? HINT : GUESS, broad: false };
  if (kind === 'material' || kind === 'flavour') entry.stuff = kind;
  return entry;
}

function pageOf(lines: readonly Line[], letter: string): Map<string, Entry> {
  const page = new Map<string, Entry>();
  const opening = ` ${letter}`;
  for (const line of lines) {
    const { words } = line;
    for (let at = words.indexOf(opening); at >= 0; at = words.indexOf(opening, at + 1)) {
      line.entry ??= entryOf(line.label);
      page.set(words.slice(at + 1, words.indexOf(' ', at + 1)), line.entry);
    }
  }
  return page;
}
