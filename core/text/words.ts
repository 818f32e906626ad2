import type { Entry } from './lexicon.ts';
import { HYPHEN, type Token } from './tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A token, a phrase of several or a part of one, with what is known of it. */
export interface Word extends Token {
  entry: Entry | undefined;
}

/** Looks tokens up, taking the longest phrase at each place: "rose gold" before "rose". */
export function wordsFrom(tokens: readonly Token[], vocabulary: Vocabulary): Word[] {
  const words: Word[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { key, start, end, gap } = tokens[at] as Token;
    const word: Word = { key, start, end, gap, entry: key ? vocabulary.find(key) : undefined };
    let phrase = key;
    for (let next = at + 1; vocabulary.openings.has(phrase); next++) {
      const token = tokens[next];
      if (!token?.key || token.gap > HYPHEN) break;
      phrase += token.key;
      const entry = vocabulary.entries.get(phrase);
      if (!entry) continue;
      word.key = phrase;
      word.end = token.end;
      word.entry = entry;
      at = next;
    }
    words.push(word);
  }
  return words;
}

export function rankOf(word: Word | undefined): number {
  return word?.entry?.color?.rank ?? 0;
}
