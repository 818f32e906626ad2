import type { Prose } from './prose.ts';
import { HYPHEN, type Token } from './tokens.ts';
import type { Word } from './words.ts';

/** A sentence or a title, with what holds for the whole of it. */
export interface Sentence {
  text: string;
  tokens: readonly Token[];
  words: readonly Word[];
  prose: Prose;
  /** In Title Case or capitals, so that a capital letter marks no name. */
  capitalised: boolean;
  /** A title or a caption: no full stop, and nobody does anything in it. */
  fragment: boolean;
  namesGoods: boolean;
  /** Speaks of food, drink or scent, where "lemon" and "orange" are the things themselves. */
  namesConsumables: boolean;
}

/** The words of one possible colour, `words[from]` to `words[to]`. */
export interface Candidate {
  from: number;
  to: number;
  head: Word;
}

/** The share of a title's words that have capitals; prose, even in German, stays below it. */
const TITLE_CASE = 0.7;
/** A shorter run of capitals before a full stop is more likely a name: "Meet Amber Green." */
const SHORTEST_TITLE_WITH_STOP = 5;

export function hasCapital(text: string, token: Token | undefined): boolean {
  const letter = token?.key ? text.charAt(token.start) : '';
  return letter !== letter.toLowerCase();
}

export function describeSentence(
  text: string,
  tokens: readonly Token[],
  words: readonly Word[],
  prose: Prose,
): Sentence {
  let content = 0;
  let capitals = 0;
  let hasSubject = false;
  let namesGoods = false;
  let namesConsumables = false;
  for (const token of tokens) {
    const { key } = token;
    hasSubject ||= key.length > 1 && (prose.is('subjects', key) || prose.is('copulas', key));
    namesGoods ||= prose.is('goods', key);
    namesConsumables ||= prose.is('consumables', key);
    if (key.length < 3 || isFunctionWord(prose, key)) continue;
    content++;
    if (hasCapital(text, token)) capitals++;
  }
  const end = tokens.at(-1)?.end ?? 0;
  const stopped = /^[\s"'”»)]*[.!?]/.test(text.slice(end, end + 4));
  const capitalised = capitals >= TITLE_CASE * content && (!stopped || capitals >= SHORTEST_TITLE_WITH_STOP);
  return {
    text,
    tokens,
    words,
    prose,
    capitalised,
    fragment: capitalised || (!stopped && !hasSubject),
    namesGoods,
    namesConsumables,
  };
}

export function isFunctionWord(prose: Prose, key: string | undefined): boolean {
  return (
    prose.is('functionWords', key) ||
    prose.is('conjunctions', key) ||
    prose.is('determiners', key) ||
    prose.is('subjects', key) ||
    prose.is('copulas', key) ||
    prose.is('leads', key)
  );
}

/** The word just after `words[at]` (or before, with a step of -1), unless punctuation parts them. */
export function beside(words: readonly Word[], at: number, step: 1 | -1): Word | undefined {
  const gap = words[step === 1 ? at + 1 : at]?.gap;
  return gap !== undefined && gap <= HYPHEN ? words[at + step] : undefined;
}
