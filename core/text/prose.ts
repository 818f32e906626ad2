import { lexiconOf } from './lexicon.ts';
import { phrasesOf } from './pack-lines.ts';
import { addToSieve, createSieve, passes } from './sieve.ts';
import type { Word } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';
import { PROSE_LISTS, type ProseList, type WordPack } from './word-pack.ts';

/** What a language's pack knows of the words round a colour word. */
export interface Prose {
  pack: WordPack;
  vocabulary: Vocabulary;
  /** The lists that hold a word or its dictionary form, as bits of `MARK`. */
  marksOf(key: string | undefined): number;

  idiomsWith(key: string): readonly Idiom[] | undefined;
}

/** An idiom's folded words, and which of them it was found by. */
export interface Idiom {
  words: readonly string[];
  at: number;
}

/** A bit for each list, so that one look-up answers every question about a word. */
export const MARK = /* @__PURE__ */ Object.fromEntries(PROSE_LISTS.map((list, at) => [list, 1 << at])) as Record<
  ProseList,
  number
>;

/** The words that carry a sentence's grammar rather than its subject. */
export const GRAMMAR =
  MARK.functionWords | MARK.conjunctions | MARK.determiners | MARK.subjects | MARK.copulas | MARK.leads;

/** Whether a word of a described sentence is in any of these lists. */
export function isIn(lists: number, word: Word | undefined): boolean {
  return word !== undefined && (word.marks & lists) !== 0;
}

/** Nouns inflect. Function words are listed in every form, or "as" would pass for a plural of "a". */
const INFLECTED: readonly ProseList[] = ['goods', 'kinds', 'consumables', 'colorNouns'];
/** The lists that go with English colour words in any language. Its function words would clash with the language's own. */
const FROM_ENGLISH: readonly ProseList[] = ['idioms', 'givenNames', 'afterNames', 'references'];

export function createProse(pack: WordPack, english: WordPack | undefined, vocabulary: Vocabulary): Prose {
  const phrasesIn = (list: ProseList): string[] => [
    ...phrasesOf(pack.prose?.[list], pack),
    ...(english && english !== pack && FROM_ENGLISH.includes(list) ? phrasesOf(english.prose?.[list], english) : []),
  ];
  const { endings } = lexiconOf(pack);

  const marks = new Map<string, number>();
  const sieve = createSieve();
  function mark(key: string, list: ProseList): void {
    marks.set(key, (marks.get(key) ?? 0) | MARK[list]);
    addToSieve(sieve, key);
  }
  for (const list of PROSE_LISTS)
    for (const phrase of list === 'idioms' ? [] : phrasesIn(list)) {
      const key = phrase.replaceAll(' ', '');
      mark(key, list);
      if (INFLECTED.includes(list))
        for (const { inflected, plain } of endings)
          if (key.endsWith(plain)) mark(key.slice(0, key.length - plain.length) + inflected, list);
    }

  const idioms = new Map<string, Idiom[]>();
  for (const phrase of phrasesIn('idioms')) {
    const words = phrase.split(' ');
    words.forEach((word, at) => {
      mark(word, 'idioms');
      mark(`${word}s`, 'idioms');
      if ((marks.get(word) ?? 0) & GRAMMAR) return;
      const known = idioms.get(word) ?? [];
      known.push({ words, at });
      idioms.set(word, known);
    });
  }

  const marksOf = (key: string | undefined): number =>
    (key && passes(sieve, key, 0, key.length) && marks.get(key)) || 0;
  return {
    pack,
    vocabulary,
    marksOf,

    idiomsWith: (key) => idioms.get(key),
  };
}
