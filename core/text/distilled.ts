import table from '../../assets/fitted/word-colors.json' with { type: 'json' };
import { labFromCode } from '../colour/lab.ts';
import { familiesOf } from '../family/approximations.ts';
import { blankEntry, type Entry, GUESS } from './lexicon.ts';

let codes: Map<string, string> | undefined;

/** What the large public name list knows of a word. scripts/distil-words.ts makes the table. */
export function distilledEntry(key: string): Entry | undefined {
  if (!codes) {
    codes = new Map();
    for (const [code, words] of Object.entries<string>(table))
      for (const word of words.split(' ')) codes.set(word, code);
  }
  const code = codes.get(key);
  if (!code) return undefined;
  const color = { code, families: familiesOf(labFromCode(code)), rank: GUESS, broad: false };
  return { ...blankEntry(key, false), color };
}
