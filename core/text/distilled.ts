import type { Family } from '../family/families.ts';
import { blankEntry, type Entry, GUESS } from './entry.ts';

/** What the large public name list knows of single words: `{ "#5a7a3c green": "bracken nettle" }`. */
export type WordColors = Readonly<Record<string, string>>;

export type Guess = (key: string) => Entry | undefined;

/** Looks words up in the table that scripts/distil-words.ts makes. */
export function createGuess(table: WordColors): Guess {
  let entries: Map<string, Entry> | undefined;
  return (key) => {
    entries ??= entriesOf(table);
    return entries.get(key);
  };
}

function entriesOf(table: WordColors): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const label in table) {
    const [code, families] = [label.slice(0, 7), label.slice(8).split(' ') as Family[]];
    const entry = blankEntry(code, false);
    entry.color = { code, families, rank: GUESS, broad: false };
    for (const word of table[label]?.split(' ') ?? []) entries.set(word, entry);
  }
  return entries;
}
