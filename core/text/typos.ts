import { asTypo, BASIC, type Entry, SHADE, THING } from './lexicon.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The length from which any one slip is repaired. Shorter words have too many real neighbours: "block", "greet". */
const SAFE_LENGTH: Record<number, number> = { [BASIC]: 6, [SHADE]: 6, [THING]: 7 };
/** From here a colour word may still have two letters swapped, or one dropped or doubled: "balck", "gren". */
const SHORTEST_REPAIRED = 4;
/** "Burgu" and "turquo" are cut off by a narrow field; fewer letters could start anything. */
const SHORTEST_STUMP = 5;
const VOWELS = /(?<!^)[aeiou]/g;
const CONSONANTS_ONLY = /^.[^aeiou]{3,}$/;

type Slip = 'swap' | 'drop' | 'double' | 'other';

/** The one slip that turns `word` into `typed`, if one does. */
function slipBetween(word: string, typed: string): Slip | undefined {
  let at = 0;
  while (at < word.length && word[at] === typed[at]) at++;
  if (typed.length < word.length) return word.endsWith(typed.slice(at)) ? 'drop' : undefined;
  if (typed.length > word.length) {
    if (!typed.endsWith(word.slice(at))) return undefined;
    return typed[at] === typed[at - 1] ? 'double' : 'other';
  }
  if (word.endsWith(typed.slice(at + 1))) return 'other';
  return word[at] === typed[at + 1] && word[at + 1] === typed[at] && word.endsWith(typed.slice(at + 2))
    ? 'swap'
    : undefined;
}

const bucketOf = (key: string, length: number): number => (length << 16) | key.charCodeAt(0);

export type Repair = (key: string) => Entry | undefined;

/** Repairs one-letter typos, cut-off words and dropped vowels ("brgndy"). The first letter must be right. */
export function createRepair(vocabulary: Vocabulary): Repair {
  /** By first letter and length, and by stump. */
  const byOpening = new Map<number | string, Entry[]>();
  const bySkeleton = new Map<string, Entry>();
  const add = (opening: number | string, entry: Entry): void => {
    const bucket = byOpening.get(opening);
    if (bucket) bucket.push(entry);
    else byOpening.set(opening, [entry]);
  };
  vocabulary.entries.forEach((entry, key) => {
    const rank = entry.color?.rank ?? 0;
    if (rank < THING || entry.form || key.length < SHORTEST_REPAIRED) return;
    if (rank >= SHADE || key.length >= (SAFE_LENGTH[rank] ?? 0)) add(bucketOf(key, key.length), entry);
    if (rank >= SHADE && key.length > SHORTEST_STUMP + 1) add(key.slice(0, SHORTEST_STUMP), entry);
  });

  function devowelled(key: string): Entry | undefined {
    if (!CONSONANTS_ONLY.test(key)) return undefined;
    if (!bySkeleton.size)
      vocabulary.entries.forEach((entry, word) => {
        const skeleton = word.replace(VOWELS, '');
        if ((entry.color?.rank ?? 0) >= THING && !entry.form && !bySkeleton.has(skeleton))
          bySkeleton.set(skeleton, entry);
      });
    return bySkeleton.get(key);
  }

  function mistyped(key: string): Entry | undefined {
    if (key.length < SHORTEST_REPAIRED) return undefined;
    const [second, last] = [key.charCodeAt(1), key.charCodeAt(key.length - 1)];
    let best: Entry | undefined;
    for (let length = key.length - 1; length <= key.length + 1; length++)
      for (const entry of byOpening.get(bucketOf(key, length)) ?? []) {
        // One slip leaves the second letter or the last as it was, in a word of this length.
        const word = entry.key;
        if (word.charCodeAt(1) !== second && word.charCodeAt(length - 1) !== last) continue;
        const rank = entry.color?.rank ?? 0;
        if (rank <= (best?.color?.rank ?? 0)) continue;
        const slip = slipBetween(word, key);
        if (slip && (slip !== 'other' || Math.min(length, key.length) >= (SAFE_LENGTH[rank] ?? 0))) best = entry;
      }
    return best;
  }

  function cutOff(key: string): Entry | undefined {
    const bucket = key.length < SHORTEST_STUMP ? undefined : byOpening.get(key.slice(0, SHORTEST_STUMP));
    return bucket?.find((entry) => !vocabulary.opensPhrase(key) && entry.key.startsWith(key));
  }

  return (key) => {
    const entry = devowelled(key) ?? mistyped(key) ?? cutOff(key);
    return entry && asTypo(entry);
  };
}
