import { isAscii, lazyPattern } from './fold.ts';

const PLAIN_WORDS = /^[a-z]+(?: [a-z]+)*$/;
const ASCII_WORD = /[a-z\d]+/g;
const dropped = lazyPattern("['’\\p{Cf}]", 'gu');
const anyWord = lazyPattern('[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*', 'gu');
const number = lazyPattern('^\\p{N}+$');

/** A piece of text in lower case, without punctuation or words made of digits. */
export function nameOf(title: string): string {
  const lower = title.toLowerCase();
  if (PLAIN_WORDS.test(lower)) return lower;
  const words = isAscii(lower)
    ? lower
        .replaceAll("'", '')
        .match(ASCII_WORD)
        ?.filter((word) => !/^\d+$/.test(word))
    : lower
        .replace(dropped(), '')
        .normalize()
        .match(anyWord())
        ?.filter((word) => !number().test(word));
  return words?.join(' ') ?? '';
}
