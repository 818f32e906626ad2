import { keyOf } from './fold.ts';
import { GRAMMAR, MARK } from './prose.ts';
import { beside, type Candidate, type Sentence, wordAt } from './sentence.ts';
import { BREAK, HYPHEN, JOINED, SLASH, STOP } from './tokens.ts';
import type { Word } from './words.ts';

/** "Mrs" and "Prof" end in a full stop that ends no sentence. */
const SHORT_TITLE = /(?:^|\s)([A-Z][a-z]{0,3})\.\s$/;
const OWNED = /^(?:['’]s\b|[®™])/i;
const AMPERSAND = /^\s*[&+]\s*$/;

/** A capitalised word that has nothing to do with colour or goods. */
export function isStrangeName({ prose }: Sentence, word: Word | undefined): boolean {
  if (!word || word.key.length < 2 || !word.capital || word.entry?.modifier) return false;
  if (word.entry?.role && word.entry.role !== 'notColor' && word.key.length <= word.entry.key.length) return false;
  return !prose.is(MARK.goods, word) && !prose.is(MARK.colorNouns, word) && !prose.is(GRAMMAR, word);
}

/** "Mr Brown", "Dr. Green", "by Ruby Brown", "Orange County", "Brown's": signs that hold in a title too. */
function hasMarkOfName(sentence: Sentence, { from, to }: Candidate): boolean {
  const { text, words, prose } = sentence;
  const [{ start, gap }, { end }] = [words[from] as Word, words[to] as Word];
  const after = beside(words, to, 1);
  const title = gap === STOP ? SHORT_TITLE.exec(text.slice(Math.max(0, start - 7), start))?.[1] : undefined;
  if (prose.is(MARK.beforeNames, title ? { key: keyOf(title) } : beside(words, from, -1)))
    return !prose.is(MARK.goods, after);
  if (prose.is(MARK.afterNames, after) && !prose.is(MARK.goods, beside(words, to + 1, 1))) return true;
  return OWNED.test(text.slice(end, end + 3));
}

/** "Black & Decker", "Smith & Gray": a firm of two partners. In a title, only its opening can be the firm. */
function isPartner(sentence: Sentence, { from, to }: Candidate): boolean {
  const { text, words, capitalised } = sentence;
  const joins = (left: Word | undefined, right: Word | undefined, other: Word | undefined): boolean =>
    !!left &&
    right?.gap === SLASH &&
    !other?.entry?.color &&
    isStrangeName(sentence, other) &&
    AMPERSAND.test(text.slice(left.end, right.start));
  if ((!from || !capitalised) && joins(words[to], words[to + 1], words[to + 1])) return true;
  return (from === 1 || !capitalised) && joins(wordAt(words, from - 1), words[from], wordAt(words, from - 1));
}

/** "Amber White": a given name that is a colour too, before a colour that it cannot describe. */
function isFullName({ words, prose }: Sentence, { from, to, head }: Candidate): boolean {
  const given = wordAt(words, to - 1);
  if (!given || !prose.is(MARK.givenNames, given) || !given.capital || head.gap > HYPHEN) return false;
  const family = head.entry?.color?.families[0];
  const describes = from < to && given.entry?.color?.families.some((own) => own === family);
  return !describes && !prose.is(MARK.goods, beside(words, to, 1));
}

/** Whether a capitalised colour word is part of the name of a person, a place or a firm. */
export function inName(sentence: Sentence, candidate: Candidate): boolean {
  const { words, prose, capitalised } = sentence;
  const { from, to, head } = candidate;
  if (!head.capital || prose.is(MARK.colorNouns, wordAt(words, from - 1))) return false;
  if (hasMarkOfName(sentence, candidate) || isPartner(sentence, candidate)) return true;
  const before = beside(words, from, -1);
  const after = beside(words, to, 1);
  const capitalsAreNouns = prose.pack.capitalNouns && !!head.entry && prose.vocabulary.isOwn(head.entry);
  const isInflected = head.gap !== JOINED && !prose.vocabulary.exact(head.key, 0, head.key.length);
  // "Braun Rasierer": before a noun, the adjective would have an ending.
  if (
    capitalsAreNouns &&
    !isInflected &&
    !to &&
    head.entry?.color?.broad &&
    !prose.is(MARK.doubles, head) &&
    isStrangeName(sentence, after)
  )
    return true;
  if (capitalised) return false;
  if (isFullName(sentence, candidate)) return true;
  if (prose.is(MARK.givenNames, head) && isStrangeName(sentence, after)) return true;
  if (capitalsAreNouns) {
    // "Das Rote Kreuz": an inflected adjective takes a capital in mid-sentence only in a name.
    return isInflected && (words[from]?.gap ?? 0) < BREAK && isStrangeName(sentence, after);
  }
  if (after?.gap !== HYPHEN && isStrangeName(sentence, after)) return true;
  return (
    from === to && isStrangeName(sentence, before) && !prose.is(MARK.goods, after) && !(sentence.fragment && !after)
  );
}
