import { fold } from './fold.ts';

/** What stands before a token, from the closest tie to the cleanest break. */
export const JOINED = 0;
export const SPACE = 1;
export const HYPHEN = 2;
/** `/`, `&` or `+`. */
export const SLASH = 3;
export const COMMA = 4;
/** Brackets, a colon, a spaced dash and the like. */
export const BREAK = 5;
/** The end of a sentence or a line. */
export const STOP = 6;

export interface Token {
  /** Folded. Empty for a number. */
  key: string;
  start: number;
  end: number;
  gap: number;
}

const LETTER = 7;
const DIGIT = 8;
/** An accent or a soft hyphen: part of a word, but never its start. */
const INSIDE_WORD = 9;
const PERIOD = 10;

const PATTERNS: [RegExp, number][] = [
  [/\p{L}/u, LETTER],
  [/\p{Nd}/u, DIGIT],
  [/\p{M}|\u00ad|\u200c|\u200d|\u2060/u, INSIDE_WORD],
  [/[\n\r!?…\u2028\u2029]/, STOP],
  [/[\s_'’\p{Cf}]/u, SPACE],
  [/[-‐‑]/, HYPHEN],
  [/[/\\&+／]/, SLASH],
  [/[,，]/, COMMA],
  [/\./, PERIOD],
];

/** Filled as characters are met; 0 means not met yet. */
const classes = new Uint8Array(0x10000);

function classOf(unit: number): number {
  const known = classes[unit];
  if (known) return known;
  const character = String.fromCharCode(unit);
  const found = PATTERNS.find(([pattern]) => pattern.test(character))?.[1] ?? BREAK;
  classes[unit] = found;
  return found;
}

/** Cuts text into words and numbers. Offsets are those of the original, since only keys are folded. */
export function tokenize(text: string, visit: (token: Token) => void): void {
  let gap = STOP;
  let spaced = false;
  for (let at = 0; at < text.length; ) {
    const start = at;
    const kind = classOf(text.charCodeAt(at++));
    if (kind === LETTER || kind === DIGIT) {
      while (at < text.length) {
        const next = classOf(text.charCodeAt(at));
        if (next !== kind && next !== INSIDE_WORD) break;
        at++;
      }
      const key = kind === DIGIT ? '' : fold(text.slice(start, at));
      visit({ key, start, end: at, gap: gap === HYPHEN && spaced ? BREAK : gap });
      gap = JOINED;
      spaced = false;
    } else if (kind === PERIOD) {
      gap = Math.max(gap, at < text.length && classOf(text.charCodeAt(at)) === SPACE ? STOP : HYPHEN);
    } else {
      spaced ||= kind === SPACE;
      gap = Math.max(gap, kind === INSIDE_WORD ? SPACE : kind);
    }
  }
}
