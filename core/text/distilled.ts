import table from '../../assets/fitted/word-colors.json' with { type: 'json' };
import type { Family } from '../family/families.ts';
import { blankEntry, type Entry, GUESS } from './lexicon.ts';

let entries: Map<string, Entry> | undefined;

/** What the large public name list knows of a word. scripts/distil-words.ts makes the table. */
export function distilledEntry(key: string): Entry | undefined {
  if (!entries) {
    entries = new Map();
    for (const [label, words] of Object.entries<string>(table)) {
      const [code = '', ...families] = label.split(' ');
      const entry = blankEntry(code, false);
      entry.color = { code, families: families as Family[], rank: GUESS, broad: false };
      for (const word of words.split(' ')) entries.set(word, entry);
    }
  }
  return entries.get(key);
}
