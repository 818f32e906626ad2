import { BASIC, type Entry, SHADE, THING } from './lexicon.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The length from which any one slip is repaired. Shorter words have too many real neighbours: "block", "greet". */
const SAFE_LENGTH: Record<number, number> = { [BASIC]: 6, [SHADE]: 6, [THING]: 7 };
/** From here a colour word may still have two letters swapped, or one dropped or doubled: "balck", "gren". */
const SHORTEST_REPAIRED = 4;
/** "Burgu" and "turquo" are cut off by a narrow field; fewer letters could start anything. */
const SHORTEST_STUMP = 5;
const VOWELS = /[aeiou]/g;
const CONSONANTS_ONLY = /^[^aeiou]{3,}$/;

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

export type Repair = (key: string) => Entry | undefined;

/** Repairs one-letter typos, cut-off words and dropped vowels ("brgndy"). The first letter must be right. */
export function createRepair(vocabulary: Vocabulary): Repair {
  const byOpening = new Map<string, Entry[]>();
  const bySkeleton = new Map<string, Entry>();
  const add = (opening: string, entry: Entry): void => {
    const bucket = byOpening.get(opening);
    if (bucket) bucket.push(entry);
    else byOpening.set(opening, [entry]);
  };
  vocabulary.entries.forEach((entry, key) => {
    const rank = entry.color?.rank ?? 0;
    if (rank < THING || entry.form || key.length < SHORTEST_REPAIRED) return;
    if (rank >= SHADE || key.length >= (SAFE_LENGTH[rank] ?? 0)) add(`${key[0]}${key.length}`, entry);
    if (rank >= SHADE && key.length > SHORTEST_STUMP + 1) add(key.slice(0, SHORTEST_STUMP), entry);
    const skeleton = key[0] + key.slice(1).replace(VOWELS, '');
    if (skeleton.length >= SHORTEST_REPAIRED && !bySkeleton.has(skeleton)) bySkeleton.set(skeleton, entry);
  });

  function mistyped(key: string): Entry | undefined {
    if (key.length < SHORTEST_REPAIRED) return undefined;
    let best: Entry | undefined;
    for (let length = key.length - 1; length <= key.length + 1; length++)
      for (const entry of byOpening.get(`${key[0]}${length}`) ?? []) {
        const rank = entry.color?.rank ?? 0;
        if (rank <= (best?.color?.rank ?? 0)) continue;
        const slip = slipBetween(entry.key, key);
        if (slip && (slip !== 'other' || Math.min(length, key.length) >= (SAFE_LENGTH[rank] ?? 0))) best = entry;
      }
    return best;
  }

  function cutOff(key: string): Entry | undefined {
    const bucket = key.length < SHORTEST_STUMP ? undefined : byOpening.get(key.slice(0, SHORTEST_STUMP));
    return bucket?.find((entry) => !vocabulary.openings.has(key) && entry.key.startsWith(key));
  }

  return (key) => {
    const entry = (CONSONANTS_ONLY.test(key) ? bySkeleton.get(key) : undefined) ?? mistyped(key) ?? cutOff(key);
    return entry && { ...entry, form: 'typo' };
  };
}
