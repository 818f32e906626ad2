import { BASIC, type Entry, HINT, type Lexicon, lexiconOf, SHADE, THING } from './lexicon.ts';
import { addToSieve, createSieve, passes } from './sieve.ts';
import type { WordPack } from './word-pack.ts';

/** One language's words, with those of other languages behind them. */
export interface Vocabulary {
  headFirst: boolean;
  entries: ReadonlyMap<string, Entry>;
  opensPhrase(key: string): boolean;
  /** The entry for a stretch of a key, as written. */
  exact(key: string, from: number, to: number): Entry | undefined;
  /** Finds a word as written, or failing that its dictionary form. */
  find(key: string): Entry | undefined;
  isOwn(entry: Entry): boolean;
}

/** Shorter stems match by accident: "ors" is not French gold. */
const SHORTEST_STEM = 3;
/** A short foreign word is too often something else at home, unless it is a plain colour word. */
const SHORTEST_LOAN = 4;

function isLoanable(key: string, { color, form, role }: Entry): boolean {
  if (key.length >= SHORTEST_LOAN) return true;
  if (role === 'joiner' || role === 'filler' || role === 'texture') return key.length > 1;
  return key.length === SHORTEST_STEM && color?.rank === BASIC && !form;
}

/** A loose sense at home gives way to a plain colour word from abroad: "viola" is Italian before it is a flower. */
function outranks(loan: Entry, own: Entry | undefined): boolean {
  return !own || (own.color?.rank === HINT && !own.role && !own.modifier && (loan.color?.rank ?? 0) >= SHADE);
}

/** `english` lends all its words, since shops everywhere use them; `others` lend those that are safe. */
export function createVocabulary(own: WordPack, english: WordPack | undefined, others: WordPack[]): Vocabulary {
  const home = lexiconOf(own);
  const entries = new Map(home.entries);
  const openings = new Set(home.openings);
  const lexicons = [home];
  for (const pack of new Set([english ?? own, ...others])) {
    if (pack === own) continue;
    const lexicon = lexiconOf(pack);
    lexicons.push(lexicon);
    for (const opening of lexicon.openings) openings.add(opening);
    lexicon.entries.forEach((entry, key) => {
      if ((pack === english || isLoanable(key, entry)) && outranks(entry, entries.get(key))) entries.set(key, entry);
    });
  }

  const [keySieve, openingSieve] = [createSieve(), createSieve()];
  for (const key of entries.keys()) addToSieve(keySieve, key);
  for (const key of openings) addToSieve(openingSieve, key);
  const exact = (key: string, from: number, to: number): Entry | undefined =>
    passes(keySieve, key, from, to) ? entries.get(key.slice(from, to)) : undefined;

  const endingsByLastLetter = new Map<number, { inflected: string; plain: string; lexicon: Lexicon }[]>();
  for (const lexicon of lexicons)
    for (const [inflected, plain] of lexicon.endings) {
      const letter = inflected.charCodeAt(inflected.length - 1);
      endingsByLastLetter.set(letter, [...(endingsByLastLetter.get(letter) ?? []), { inflected, plain, lexicon }]);
    }

  function findInflected(key: string): Entry | undefined {
    const endings = endingsByLastLetter.get(key.charCodeAt(key.length - 1));
    if (!endings) return undefined;
    for (const { inflected, plain, lexicon } of endings) {
      const stem = key.length - inflected.length;
      if (stem < SHORTEST_STEM || !passes(keySieve, key, 0, stem, stem + plain.length) || !key.endsWith(inflected))
        continue;
      const entry = lexicon.entries.get(key.slice(0, -inflected.length) + plain);
      if (!entry || entry.form === 'abbreviation') continue;
      if (lexicon === home || entry.modifier || (entry.color?.rank ?? 0) > THING) return entry;
    }
    return undefined;
  }

  return {
    headFirst: own.head === 'first',
    entries,
    opensPhrase: (key) => passes(openingSieve, key, 0, key.length) && openings.has(key),
    exact,
    find: (key) => exact(key, 0, key.length) ?? findInflected(key),
    isOwn: (entry) => home.entries.get(entry.key) === entry,
  };
}
