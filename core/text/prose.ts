import { keyOf, wordsOf } from './fold.ts';
import { phrasesOf } from './lexicon.ts';
import type { Vocabulary } from './vocabulary.ts';
import { PROSE_LISTS, type ProseList, type WordPack } from './word-pack.ts';

/** What a language's pack knows of the words round a colour word. */
export interface Prose {
  pack: WordPack;
  vocabulary: Vocabulary;
  /** Whether a word, or its dictionary form, is in a list. */
  is(list: ProseList, key: string | undefined): boolean;
  /** The idioms that hold a word, as lists of folded words. */
  idiomsWith(key: string): readonly string[][];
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
  const endings = Object.entries(pack.endings ?? {}).map(([plain, line]) => ({
    plain: keyOf(plain),
    inflected: phrasesOf(line, pack).map(keyOf),
  }));

  const lists = new Map<ProseList, Set<string>>();
  for (const list of PROSE_LISTS) {
    if (list === 'idioms') continue;
    const keys = phrasesIn(list).map(keyOf);
    const forms = new Set(keys);
    for (const { plain, inflected } of INFLECTED.includes(list) ? endings : [])
      for (const key of keys)
        if (key.endsWith(plain))
          for (const ending of inflected) forms.add(key.slice(0, key.length - plain.length) + ending);
    lists.set(list, forms);
  }

  const idioms = new Map<string, string[][]>();
  for (const words of phrasesIn('idioms').map(wordsOf))
    for (const word of words) {
      const key = vocabulary.find(word)?.color && vocabulary.find(word)?.key;
      if (key) idioms.set(key, [...(idioms.get(key) ?? []), words]);
    }

  return {
    pack,
    vocabulary,
    is: (list, key) => !!key && !!lists.get(list)?.has(key),
    idiomsWith: (key) => idioms.get(key) ?? [],
  };
}
