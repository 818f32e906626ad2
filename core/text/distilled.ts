import type { Family } from '../family/families.ts';
import { blankEntry, type Entry, GUESS } from './entry.ts';

/** What the large public name list knows of single words: `{ "#5a7a3c green": "bracken nettle" }`. */
export type WordColors = Readonly<Record<string, string>>;

export type Guess = (key: string) => Entry | undefined;

/** Looks words up in the table that scripts/distil-words.ts makes. */
export function createGuess(table: WordColors): Guess {
  let labels: Map<string, string> | undefined;
  return (key) => {
    if (!labels) {
      labels = new Map();
      for (const label in table) for (const word of table[label]?.split(' ') ?? []) labels.set(word, label);
    }
    const label = labels.get(key);
    if (!label) return undefined;
    const [code = '', ...families] = label.split(' ');
    const entry = blankEntry(key, false);
    entry.color = { code, families: families as Family[], rank: GUESS, broad: false };
    return entry;
  };
}
