import { SHADE } from './lexicon.ts';
import { beside, type Candidate, hasCapital, isFunctionWord, type Sentence } from './sentence.ts';
import { HYPHEN, JOINED, SLASH, SPACE, type Token } from './tokens.ts';
import { rankOf, type Word } from './words.ts';

type Veto = (sentence: Sentence, candidate: Candidate) => boolean;

/** The index of the token that starts at an offset. */
function tokenAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle] as Token).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** "Black Friday", "out of the blue". */
const inIdiom: Veto = ({ tokens, words, prose }, { from, to }) => {
  const end = words[to]?.end ?? 0;
  const same = (token: Token | undefined, word: string): boolean =>
    !!token && (token.key === word || token.key === `${word}s`);
  for (let at = tokenAt(tokens, words[from]?.start ?? 0); (tokens[at]?.start ?? end) < end; at++) {
    const { key } = tokens[at] as Token;
    for (const idiom of prose.idiomsWith(prose.vocabulary.find(key)?.key ?? key)) {
      const first = at - idiom.findIndex((word) => same(tokens[at], word));
      const fits = (word: string, index: number): boolean =>
        same(tokens[first + index], word) && (!index || (tokens[first + index]?.gap ?? 0) <= SLASH);
      if (first > at || !idiom.every(fits)) continue;
      // "In the red dress" is no debt.
      const next = tokens[first + idiom.length];
      const describesGoods = first + idiom.length - 1 === at && next?.gap === SPACE && prose.is('goods', next.key);
      if (!describesGoods || prose.vocabulary.headFirst || !isFunctionWord(prose, tokens[at - 1]?.key)) return true;
    }
  }
  return false;
};

/** "Green tea" and "vin rouge" are kinds of thing, whatever they look like. */
const namesKind: Veto = ({ words, prose }, { from, to, head }) => {
  const step = head.entry?.headFirst ? -1 : 1;
  const at = step === 1 ? to : from;
  const noun = beside(words, at, step);
  if (!prose.is('kinds', noun?.key)) return false;
  // "Black coffee table" and "red wine glasses" differ by what follows.
  const further = step === 1 ? beside(words, at + 1, 1) : undefined;
  return !prose.is('goods', further?.key) && !prose.is('colorNouns', further?.key);
};

/** "Brown the onions", "ich weiß", "weiß ich". */
const isVerb: Veto = ({ words, prose }, { from, to, head }) => {
  if (from !== to) return false;
  const before = beside(words, from, -1);
  const after = beside(words, to, 1);
  if (prose.is('homographs', head.key)) {
    const subjectBefore = prose.is('subjects', before?.key) && !prose.is('copulas', words[from - 2]?.key);
    return subjectBefore || prose.is('subjects', after?.key);
  }
  if (prose.vocabulary.headFirst || prose.pack.compounds) return false;
  const opensClause = !before || before.entry?.role === 'joiner' || before.key === 'to' || before.key === 'then';
  return (
    (prose.is('subjects', before?.key) && !prose.is('goods', after?.key) && before?.key !== 'you') ||
    (opensClause && after?.gap === SPACE && prose.is('determiners', after.key) && !rankOf(words[from - 2]))
  );
};

/** Part of an address, a handle or a code: "red.example", "@navy", "#green", "RED123". */
const inIdentifier: Veto = ({ text, words }, { from, to, head }) => {
  const { start, gap } = words[from] as Word;
  const { end } = words[to] as Word;
  const inCode = gap === JOINED || words[to + 1]?.gap === JOINED;
  if (inCode && (head.entry?.form === 'abbreviation' || rankOf(head) < SHADE)) return true;
  return (
    /(?:[@#]|www\.|:\/\/\S*)$/.test(text.slice(Math.max(0, start - 60), start)) ||
    /^(?:@|\.[a-z]{2,3}\b)/.test(text.slice(end, end + 5))
  );
};

function isStrangeName({ text, prose }: Sentence, word: Word | undefined): boolean {
  if (!word || !hasCapital(text, word) || word.entry?.color || word.entry?.modifier || word.entry?.role) return false;
  return !prose.is('goods', word.key) && !prose.is('colorNouns', word.key) && !isFunctionWord(prose, word.key);
}

/** "Mr Brown", "Orange County", "Black & Decker", "Barry White", "das Rote Kreuz". */
const inName: Veto = (sentence, { from, to, head }) => {
  const { text, words, prose, capitalised } = sentence;
  const [first, last] = [words[from] as Word, words[to] as Word];
  if (!hasCapital(text, head)) return false;
  const before = beside(words, from, -1);
  const after = beside(words, to, 1);
  if (
    prose.is('beforeNames', before?.key) ||
    (prose.is('afterNames', after?.key) && !prose.is('goods', words[to + 2]?.key))
  )
    return true;
  if (
    !from &&
    /^(?:mrs?|ms|dr|st|sra?|mme|sig|hr|fr)\. $/i.test(
      text.slice(Math.max(0, first.start - 5), first.start).replace(/^.*\s(?=\S)/, ''),
    )
  )
    return true;
  if (/^(?:['’]s\b|[®™])/i.test(text.slice(last.end, last.end + 3))) return true;
  const partner = words[to + 1];
  if (partner && /^\s*[&+]\s*$/.test(text.slice(last.end, partner.start)) && (!from || !capitalised))
    if (isStrangeName(sentence, partner)) return true;
  if (capitalised || prose.is('colorNouns', words[from - 1]?.key)) return false;
  if (prose.pack.capitalNouns && head.entry?.headFirst === false && prose.vocabulary.isOwn(head.entry))
    return (
      !!before &&
      last.key !== last.entry?.key &&
      last.gap !== JOINED &&
      isStrangeName(sentence, after) &&
      !sentence.fragment
    );
  if (after?.gap !== HYPHEN && isStrangeName(sentence, after) && !sentence.fragment) return true;
  return from === to && !sentence.fragment && isStrangeName(sentence, before) && !prose.is('goods', after?.key);
};

const VETOES = [inIdiom, namesKind, isVerb, inIdentifier, inName];

/** Whether the words round a colour word show that it is something else. */
export function isVetoed(sentence: Sentence, candidate: Candidate): boolean {
  return VETOES.some((veto) => veto(sentence, candidate));
}
