import { inName } from './proper-names.ts';
import { beside, type Candidate, isFunctionWord, type Sentence } from './sentence.ts';
import { JOINED, SLASH, SPACE, type Token } from './tokens.ts';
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
  if (prose.pack.compounds) return false;
  if (prose.vocabulary.headFirst) return prose.is('subjects', before?.key) && prose.is('doubles', head.key);
  const opensClause = !before || before.entry?.role === 'joiner' || before.key === 'to' || before.key === 'then';
  return (
    (prose.is('subjects', before?.key) && !prose.is('goods', after?.key) && before?.key !== 'you') ||
    (opensClause && after?.gap === SPACE && prose.is('determiners', after.key) && !rankOf(words[from - 2]))
  );
};

/** Part of an address, a handle or a code: "red.example", "@navy", "#green", "RED123". */
const inIdentifier: Veto = ({ text, words }, { from, to }) => {
  const { start, gap } = words[from] as Word;
  const { end } = words[to] as Word;
  if (gap === JOINED || words[to + 1]?.gap === JOINED) return true;
  return (
    /(?:[@#]|www\.|:\/\/\S*)$/.test(text.slice(Math.max(0, start - 60), start)) ||
    /^(?:@|\.[a-z]{2,3}\b)/.test(text.slice(end, end + 5))
  );
};

const VETOES = [inIdiom, namesKind, isVerb, inIdentifier, inName];

/** Whether the words round a colour word show that it is something else. */
export function isVetoed(sentence: Sentence, candidate: Candidate): boolean {
  return VETOES.some((veto) => veto(sentence, candidate));
}
