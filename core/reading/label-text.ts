// Finds the colour's name in one text, without the words that shops wrap round it.
import type { LabelColor } from '../text/results.ts';
import { isFiller, meansColor } from './page-words.ts';
import type { Tone } from './tone.ts';

export interface Label {
  /** The shop's own name, or '' where it gives none. */
  name: string;
  tones: Tone[];
  certainty: LabelColor['certainty'];
  /** The share of the name's words that were understood. */
  coverage: number;
  /** The name begins with a colour that is not known, as "Zorblat/Navy" does. */
  partly?: boolean;
  /** A colour value that the markup states, such as `data-color="#336699"`. */
  code?: string;
}

export type ReadName = (text: string) => LabelColor[];

const BREAK = /\s[-–—|·]\s|[:;,|]\s/;
const CERTAINTY = { plain: 3, known: 2.6, guess: 1 } as const;
/** "Black / Large" is a variant's name, and still mostly a colour's. */
const LEADING_COLOR_COVERAGE = 0.7;

const countWords = (text: string): number => new Set(text.toLowerCase().match(/\p{L}{2,}/gu)).size;

export function labelFrom(name: string, read: ReadName): Label {
  const colors = read(name);
  const [first] = colors;
  const understood = colors.reduce((sum, color) => sum + color.coverage * countWords(color.title), 0);
  // A word such as "and" joins two colours and belongs to neither.
  const whole = Math.min(1, understood / Math.max(1, countWords(name) - Math.max(0, colors.length - 1) * 0.5));
  const leading = first && name.split('/', 1)[0]?.trim() === first.title ? first.coverage * LEADING_COLOR_COVERAGE : 0;
  // In "Black / Round Saddle" the second piece is another choice, which only happens to hold a colour's name.
  const least = name.includes(' / ') ? 0.5 : 0;
  const sure = colors.filter(
    (color) =>
      color === first || color.certainty === 'plain' || (color.certainty === 'known' && color.coverage > least),
  );
  // "Zorblat (Navy)" explains its name, but "Zorblat (Navy Trim)" names a part.
  const before = first ? name.slice(0, name.indexOf(first.title)) : '';
  return {
    name,
    tones: sure.map(({ code, approximations }) => ({ code, approximations })),
    certainty: first?.certainty ?? 'guess',
    coverage: Math.max(whole, leading),
    partly: /\p{L}{3} ?\//u.test(before) || (before.endsWith('(') && first?.coverage !== 1),
  };
}

export const worth = (label: Label): number =>
  label.tones.length ? CERTAINTY[label.certainty] * (0.25 + label.coverage) : 0;

/** Drops "Select colour" and "sold out" from the ends, unless the word is itself a colour, as French "or" is. */
function trimFiller(text: string, read: ReadName): string {
  const words = text.split(' ');
  const droppable = (word = ''): boolean =>
    !/[\p{L}\d]/u.test(word) || (isFiller(word) && !read(word).some(({ certainty }) => certainty !== 'guess'));
  while (words.length && droppable(words[0])) words.shift();
  while (words.length && droppable(words.at(-1))) words.pop();
  return words.join(' ').replace(/[:;,|]$/, '');
}

/** The part of a text that names the colour: what follows "Colour:", else the best piece between its breaks. */
export function bestPart(text: string, read: ReadName): Label {
  const words = text.split(' ');
  const heading = words.findLastIndex((word, index) => index < words.length - 1 && meansColor(word));
  const after = words.slice(heading + 1).join(' ');
  const introduced = heading >= 0 && (words[heading]?.endsWith(':') || read(after).length > 0);
  const rest = introduced ? after : text;
  const pieces = rest
    .split(BREAK)
    .map((piece) => labelFrom(trimFiller(piece, read), read))
    .filter(({ name }) => name);
  const [first = labelFrom('', read)] = pieces;
  // "Black, White" is two colours; in "Black Diamond Jacket, Sage" only the last piece is one.
  if (pieces.length > 1 && pieces.every((piece) => piece.coverage === 1))
    return labelFrom([...new Set(pieces.map(({ name }) => name))].join(', '), read);
  return introduced
    ? first
    : pieces.reduce((best, piece) => (worth(piece) > 0 && worth(piece) >= worth(best) ? piece : best), first);
}

/** How many words at the start all the lists share, up to the last one that can't belong to a colour's name. */
function sharedWrapping(lists: string[][], belongs: (word: string) => boolean): number {
  const [first = []] = lists;
  let wrapping = 0;
  for (let index = 0; lists.every((words) => index < words.length - 1 && words[index] === first[index]); index++)
    if (!belongs(first[index] ?? '')) wrapping = index + 1;
  return wrapping;
}

/** "Wool Runner - Sage" and "Wool Runner - Rust" are Sage and Rust; "Light Blue" and "Dark Blue" stay whole. */
export function unwrap(texts: (string | undefined)[], read: ReadName): (string | undefined)[] {
  const lists = texts.flatMap((text) => (text ? [text.split(' ')] : []));
  if (lists.length < 2) return texts;
  const belongs = (word: string): boolean =>
    /\p{L}\/?$/u.test(word) && (read(word).length > 0 || read(`${word} blue`)[0]?.coverage === 1);
  const start = sharedWrapping(lists, belongs);
  const end = sharedWrapping(
    lists.map((words) => words.slice(start).reverse()),
    (word) => belongs(word) || word.endsWith(')'),
  );
  return texts.map((text) =>
    text
      ?.split(' ')
      .slice(start, end ? -end : undefined)
      .join(' '),
  );
}
