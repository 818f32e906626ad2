// The label witness: finds the colour's name among an option's texts, without the words that shops wrap round it.
import pageWords from '../../assets/page-words.json' with { type: 'json' };
import { hexOf } from '../colour/color.ts';
import { parseCssColor } from '../colour/parse-css.ts';
import type { LabelColor } from '../text/results.ts';
import { type Tone, toneOf } from './tone.ts';
import type { PickerEvidence } from './types.ts';

export interface Label {
  /** The shop's own name, or '' where it gives none. */
  name: string;
  tones: Tone[];
  certainty: LabelColor['certainty'];
  /** The share of the name's words that were understood. */
  coverage: number;
  /** A colour value that the markup states, such as `data-color="#336699"`. */
  code?: string;
}

export type ReadName = (text: string) => LabelColor[];

const wordsFor = (...kinds: ('color' | 'filler' | 'otherChoice')[]): Set<string> =>
  new Set(Object.values(pageWords).flatMap((words) => kinds.flatMap((kind) => words[kind].split(' '))));
const COLOR_WORDS = wordsFor('color');
const FILLER = wordsFor('color', 'filler');
const OTHER_CHOICE = wordsFor('otherChoice');

const PRICE_OR_COUNT = /[+-]?\s?[$£€]\s?\d[\d.,]*|[+-]?\d[\d.,]*\s?[$£€]|\(\d+\)|\s\d+$/g;
const BREAK = /\s[-–—|·]\s|[:;,|]\s/;
const CERTAINTY = { plain: 3, known: 2.6, guess: 1 } as const;
/** What a person reads or hears, as against attributes meant for scripts. */
const SHOWN = /^(?:text|labelledby|aria-label|title|alt|variant|heading)$/;

const bare = (word: string): string => word.toLowerCase().replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, '');

/** Drops "Select colour" and "sold out" from the ends, unless the word is itself a colour, as French "or" is. */
function trimFiller(text: string, read: ReadName): string {
  const words = text.split(' ');
  const isFiller = (word = ''): boolean => !bare(word) || (FILLER.has(bare(word)) && !read(word).length);
  while (words.length && isFiller(words[0])) words.shift();
  while (words.length && isFiller(words.at(-1))) words.pop();
  return words.join(' ').replace(/[:;,|]$/, '');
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
function unwrap(texts: (string | undefined)[], read: ReadName): (string | undefined)[] {
  const lists = texts.flatMap((text) => (text ? [text.split(' ')] : []));
  if (lists.length < 2) return texts;
  const belongs = (word: string): boolean =>
    /\p{L}[)/]?$/u.test(word) && (read(word).length > 0 || read(`${word} blue`)[0]?.coverage === 1);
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

function labelFrom(name: string, read: ReadName): Label {
  const colors = read(name);
  const words = (text: string): number => text.match(/\p{L}{2,}/gu)?.length ?? 0;
  const understood = colors.reduce((sum, color) => sum + color.coverage * words(color.title), 0);
  const sure = colors.filter((color, index) => index === 0 || color.certainty !== 'guess');
  // Words such as "and" join two colours and belong to neither.
  const coverage = Math.min(1, understood / Math.max(1, words(name) - Math.max(0, colors.length - 1) * 0.5));
  return {
    name,
    tones: sure.map(({ code, approximations }) => ({ code, approximations })),
    certainty: colors[0]?.certainty ?? 'guess',
    coverage,
  };
}

const worth = (label: Label): number => (label.tones.length ? CERTAINTY[label.certainty] * (0.25 + label.coverage) : 0);

/** The part of a text that names the colour: what follows "Colour:", else the best piece between its breaks. */
function bestPart(text: string, read: ReadName): Label {
  const words = text.split(' ');
  const heading = words.findLastIndex((word, index) => index < words.length - 1 && COLOR_WORDS.has(bare(word)));
  const named = heading >= 0 && (words[heading]?.endsWith(':') || read(words.slice(heading + 1).join(' ')).length > 0);
  const rest = named ? words.slice(heading + 1).join(' ') : text;
  const pieces = rest.split(BREAK).map((piece) => labelFrom(trimFiller(piece, read), read));
  // "Black, White" is two colours; in "Black Diamond Jacket, Sage" only the last piece is one.
  if (pieces.length > 1 && pieces.every((piece) => piece.coverage === 1))
    return labelFrom(trimFiller(rest, read), read);
  if (named) return pieces[0] as Label;
  return pieces.reduce((best, piece) => (worth(piece) >= worth(best) && piece.name ? piece : best));
}

/** "Size 8" or "Go to slide 2". */
export const namesOtherChoice = (text: string): boolean =>
  text.split(' ', 5).some((word) => OTHER_CHOICE.has(bare(word))) &&
  !text.split(' ').some((word) => COLOR_WORDS.has(bare(word)));

export function readLabels({ options, heading }: PickerEvidence, read: ReadName): Label[] {
  const candidates = options.map((): { label: Label; shown: boolean }[] => []);
  const codes: (string | undefined)[] = [];
  for (const source of new Set(options.flatMap((option) => Object.keys(option.labels)))) {
    const texts = options.map(({ labels }) =>
      (Object.hasOwn(labels, source) ? labels[source] : undefined)
        ?.replace(PRICE_OR_COUNT, '')
        .replace(/\s+/g, ' ')
        .trim(),
    );
    // The same text on every option is the product's name, not theirs.
    const present = texts.filter(Boolean);
    if (present.length > 1 && new Set(present).size === 1 && labelFrom(present[0] ?? '', read).coverage < 1) continue;
    for (const [index, text] of unwrap(texts, read).entries()) {
      const value = text && /^#|^\w+\(/.test(text) && parseCssColor(text);
      if (value) codes[index] ??= hexOf(value);
      else if (text) candidates[index]?.push({ label: bestPart(text, read), shown: SHOWN.test(source) });
    }
  }

  const chosen = /:\s*(\S.*)/.exec(heading)?.[1];
  const selected = options.length === 1 && options[0]?.paints ? options : options.filter((option) => option.selected);
  return options.map((option, index) => {
    const own = (candidates[index] ?? []).filter(({ label }) => /\p{L}{2}/u.test(label.name));
    if (
      chosen &&
      selected.length === 1 &&
      selected[0] === option &&
      !own.some(({ label, shown }) => shown && label.tones.length)
    )
      own.push({ label: bestPart(chosen, read), shown: true });
    const rank = ({ label, shown }: (typeof own)[number]): number => worth(label) * (shown ? 1 : 0.7);
    const best = own.reduce<(typeof own)[number] | undefined>(
      (leader, rival) => (!leader || rank(rival) > 1.2 * rank(leader) ? rival : leader),
      undefined,
    );
    const name =
      (best?.shown ? best : (own.find(({ shown }) => shown) ?? (best?.label.tones.length ? best : undefined)))?.label
        .name ?? '';
    return { tones: [], certainty: 'guess', coverage: 0, ...best?.label, name, code: codes[index] };
  });
}

/** What the shop states in `data-plainhue-color`: CSS values, or a name. */
export function statedTones(stated: string, read: ReadName): Tone[] {
  const values = (stated.match(/#\w+|\w+\([^)]*\)/g) ?? []).flatMap((value) => parseCssColor(value) ?? []);
  return values.length ? values.map((value) => toneOf(hexOf(value))) : labelFrom(stated, read).tones;
}
