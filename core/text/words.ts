import { HYPHEN, type Word } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

export type { Word };

/** Looks tokens up, taking the longest phrase at each place: "rose gold" before "rose".
 * With `mend`, two words also match one that was written apart: "corn flower". */
export function wordsFrom(tokens: readonly Word[], vocabulary: Vocabulary, mend = false): Word[] {
  const words: Word[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at] as Word;
    let word = first;
    let phrase = first.key;
    if (phrase) first.entry = vocabulary.find(phrase);
    for (let next = at + 1; next < tokens.length; next++) {
      const { key, gap, end } = tokens[next] as Word;
      if (!key || gap > HYPHEN) break;
      if (!vocabulary.opensPhrase(phrase) && !(mend && next === at + 1 && vocabulary.mayExtend(phrase, key))) break;
      phrase += key;
      const entry = vocabulary.exact(phrase, 0, phrase.length);
      if (!entry) continue;
      word = { key: phrase, start: first.start, end, gap: first.gap, capital: first.capital, entry, marks: 0 };
      at = next;
    }
    words.push(word);
  }
  return words;
}

export function rankOf(word: Word | undefined): number {
  return word?.entry?.color?.rank ?? 0;
}
