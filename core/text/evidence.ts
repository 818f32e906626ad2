import { type Entry, SHADE } from './lexicon.ts';
import { beside, type Candidate, hasCapital, isFunctionWord, type Sentence } from './sentence.ts';
import { BREAK, COMMA, HYPHEN, SLASH } from './tokens.ts';
import { rankOf, type Word } from './words.ts';

/** A candidate is a colour when its points reach this. */
export const ENOUGH = 1;
/** What a word starts with. Set on the project's own test sentences. */
const START = { color: 2, double: 0, flavour: -1, material: -2 };
/** What its company adds. */
export const POINTS = { colorNoun: 4, listed: 2, goods: 2, hint: 1, capital: -2 };
/** A weaker modifier says nothing of colour: "old rose bush", "warm milk". */
const TELLING_LIGHTNESS = 0.25;
const TELLING_CHROMA = 0.5;

function isDouble({ prose }: Sentence, head: Word): boolean {
  return prose.is('doubles', head.key) || prose.is('homographs', head.key) || head.entry?.form === 'abbreviation';
}

function startOf(sentence: Sentence, { from, to, head }: Candidate): number {
  const entry = head.entry as Entry;
  if (rankOf(head) < SHADE) return START[entry.stuff ?? 'double'];
  // "Vert olive" and "orange-red" are colours, though either word alone may not be.
  const colorWords = sentence.words.slice(from, to + 1).filter((word) => rankOf(word)).length;
  return isDouble(sentence, head) && colorWords < 2 ? START.double : START.color;
}

/** "Colour: sage", "a shade of rose", "couleur de miel", "cream-coloured". */
function besideColorNoun({ words, prose }: Sentence, { from, to }: Candidate): boolean {
  const before = words[from - 1];
  if (prose.is('colorNouns', before?.key) || prose.is('colorNouns', beside(words, to, 1)?.key)) return true;
  const isLink = before?.entry?.role === 'filler' || prose.is('copulas', before?.key) || before?.key === 'of';
  return isLink && prose.is('colorNouns', words[from - 2]?.key);
}

function hasTellingModifier({ words }: Sentence, { from, to, head }: Candidate): boolean {
  return words.slice(from, to + 1).some((word) => {
    const { lightness = 0, chroma = 1 } = word.entry?.modifier ?? {};
    return word !== head && (Math.abs(lightness) >= TELLING_LIGHTNESS || Math.abs(chroma - 1) >= TELLING_CHROMA / 2);
  });
}

/** The points that a candidate earns from its own words and their neighbours. */
export function pointsOf(sentence: Sentence, candidate: Candidate): number {
  const { text, words, prose, fragment, namesGoods } = sentence;
  const { from, to, head } = candidate;
  const { stuff, headFirst } = head.entry as Entry;
  const before = beside(words, from, -1);
  const after = beside(words, to, 1);
  const noun = headFirst ? before : after;
  const closes =
    !after || after.entry?.role === 'joiner' || prose.is('functionWords', after.key) || prose.is('leads', after.key);
  const isHomograph = prose.is('homographs', head.key);
  const isColorWord = rankOf(head) >= SHADE;

  let support = 0;
  if (besideColorNoun(sentence, candidate)) support += POINTS.colorNoun;
  if (hasTellingModifier(sentence, candidate)) support += POINTS.hint;
  if (stuff !== 'material' && prose.is('goods', noun?.key)) support += POINTS.goods;
  if (closes && prose.is('leads', before?.key)) support += POINTS.hint * (namesGoods ? 2 : 1);
  if (closes && (isColorWord || namesGoods) && followsCopula(sentence, from)) support += POINTS.hint;
  if (fragment && !before && !after && (words[from]?.gap ?? 0) >= SLASH) support += POINTS.hint * (namesGoods ? 2 : 1);
  else if (fragment && isColorWord && (!isHomograph || (hasCapital(text, head) && !!from && !after) || namesGoods))
    support += isFunctionWord(prose, before?.key) && !after ? 0 : POINTS.hint;
  else if (isColorWord && !isHomograph && noun?.key && !isFunctionWord(prose, noun.key)) support += POINTS.hint;

  // In prose, a lone capital in mid-sentence marks a name, unless the company says colour: "a contract with Orange".
  const opens = !from || (words[from]?.gap ?? 0) >= BREAK;
  const isName = !fragment && !opens && from === to && !prose.pack.capitalNouns && hasCapital(text, head);
  const vouched = support >= POINTS.goods || prose.is('leads', before?.key) || head.key.length < head.end - head.start;
  if (isName && !vouched) return Math.min(0, startOf(sentence, candidate) + support + POINTS.capital);
  return startOf(sentence, candidate) + support;
}

/** "Is white", or with one word between: "ist ganz weiß". */
function followsCopula({ words, prose }: Sentence, from: number): boolean {
  const before = beside(words, from, -1);
  if (prose.is('copulas', before?.key)) return true;
  return !!before && !prose.is('determiners', before.key) && prose.is('copulas', beside(words, from - 1, -1)?.key);
}

/** Whether two candidates are neighbours in a list: "navy, sage and cream". */
export function areListed({ words, prose }: Sentence, earlier: Candidate, later: Candidate): boolean {
  const { gap } = words[later.from] as Word;
  if (later.from === earlier.to + 1) return gap === HYPHEN || gap === SLASH || gap === COMMA;
  const between = words.slice(earlier.to + 1, Math.min(later.from, earlier.to + 4));
  const [joiner, lead] = between;
  if (joiner?.entry?.role !== 'joiner' || joiner.gap > COMMA || gap > HYPHEN) return false;
  return between.length === 1 || (between.length === 2 && prose.is('leads', lead?.key));
}
