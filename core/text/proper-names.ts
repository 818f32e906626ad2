import { keyOf } from './fold.ts';
import { beside, type Candidate, hasCapital, isFunctionWord, type Sentence } from './sentence.ts';
import { BREAK, HYPHEN, JOINED, STOP } from './tokens.ts';
import type { Word } from './words.ts';

/** "Mrs" and "Prof" end in a full stop that ends no sentence. */
const SHORT_TITLE = /(?:^|\s)(\p{Lu}\p{L}{0,3})\.\s$/u;
const OWNED = /^(?:['’]s\b|[®™])/i;
const AMPERSAND = /^\s*[&+]\s*$/;

/** A capitalised word that has nothing to do with colour or goods. */
export function isStrangeName({ text, prose }: Sentence, word: Word | undefined): boolean {
  if (!word || word.key.length < 2 || !hasCapital(text, word) || word.entry?.modifier) return false;
  if (word.entry?.role && word.entry.role !== 'notColor') return false;
  return !prose.is('goods', word.key) && !prose.is('colorNouns', word.key) && !isFunctionWord(prose, word.key);
}

/** "Mr Brown", "Dr. Green", "by Ruby Brown", "Orange County", "Brown's": signs that hold in a title too. */
function hasMarkOfName(sentence: Sentence, { from, to }: Candidate): boolean {
  const { text, words, prose } = sentence;
  const [{ start, gap }, { end }] = [words[from] as Word, words[to] as Word];
  const after = beside(words, to, 1);
  const title = gap === STOP ? SHORT_TITLE.exec(text.slice(Math.max(0, start - 7), start))?.[1] : undefined;
  if (prose.is('beforeNames', title ? keyOf(title) : beside(words, from, -1)?.key))
    return !prose.is('goods', after?.key);
  if (prose.is('afterNames', after?.key) && !prose.is('goods', beside(words, to + 1, 1)?.key)) return true;
  return OWNED.test(text.slice(end, end + 3));
}

/** "Black & Decker", "Smith & Gray": a firm of two partners. In a title, only its opening can be the firm. */
function isPartner(sentence: Sentence, { from, to }: Candidate): boolean {
  const { text, words, capitalised } = sentence;
  const joins = (left: Word | undefined, right: Word | undefined, other: Word | undefined): boolean =>
    !!left &&
    !!right &&
    !other?.entry?.color &&
    isStrangeName(sentence, other) &&
    AMPERSAND.test(text.slice(left.end, right.start));
  if ((!from || !capitalised) && joins(words[to], words[to + 1], words[to + 1])) return true;
  return (from === 1 || !capitalised) && joins(words[from - 1], words[from], words[from - 1]);
}

/** "Amber White": a given name that is a colour too, before a colour that it cannot describe. */
function isFullName({ text, words, prose }: Sentence, { from, to, head }: Candidate): boolean {
  const given = words[to - 1];
  if (!given || !prose.is('givenNames', given.key) || !hasCapital(text, given) || head.gap > HYPHEN) return false;
  const family = head.entry?.color?.families[0];
  const describes = from < to && given.entry?.color?.families.some((own) => own === family);
  return !describes && !prose.is('goods', beside(words, to, 1)?.key);
}

/** Whether a capitalised colour word is part of the name of a person, a place or a firm. */
export function inName(sentence: Sentence, candidate: Candidate): boolean {
  const { text, words, prose, capitalised } = sentence;
  const { from, to, head } = candidate;
  if (!hasCapital(text, head) || prose.is('colorNouns', words[from - 1]?.key)) return false;
  if (hasMarkOfName(sentence, candidate) || isPartner(sentence, candidate)) return true;
  if (capitalised) return false;
  const before = beside(words, from, -1);
  const after = beside(words, to, 1);
  if (isFullName(sentence, candidate)) return true;
  if (prose.is('givenNames', head.key) && isStrangeName(sentence, after)) return true;
  if (prose.pack.capitalNouns && head.entry && prose.vocabulary.isOwn(head.entry)) {
    // "Das Rote Kreuz": an inflected adjective takes a capital in mid-sentence only in a name.
    const isInflected = head.gap !== JOINED && !prose.vocabulary.entries.has(head.key);
    return isInflected && (words[from]?.gap ?? 0) < BREAK && isStrangeName(sentence, after);
  }
  if (after?.gap !== HYPHEN && isStrangeName(sentence, after)) return true;
  return (
    from === to && isStrangeName(sentence, before) && !prose.is('goods', after?.key) && !(sentence.fragment && !after)
  );
}
