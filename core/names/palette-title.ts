import { quote } from '../colour/quote.ts';

/** 32-bit FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 0;
}

const wordsOf = (name: string): string[] => name.trim().split(/\s+/);

/** The one name if there is only one, or else the start of one name and the end of another: always the same two. */
export function paletteTitle(names: readonly string[]): string {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw new TypeError(`${quote(names)} is not an array of names, such as ["Neo Mint", "Dark Sky"].`);
  }
  const distinct: string[] = [...new Set(names)].filter((name) => name.trim());
  if (distinct.length < 2) return distinct[0] ?? '';
  const seed = hash(distinct.join('\n'));
  const [first = ''] = distinct.splice(seed % distinct.length, 1);
  const second = distinct[(seed >>> 16) % distinct.length] ?? '';

  const firstWords = wordsOf(first);
  const start = firstWords.slice(0, Math.max(firstWords.length - 1, 1));
  const isNew = (word: string): boolean => !start.some((used) => used.toLowerCase() === word.toLowerCase());
  const end = wordsOf(second).findLast(isNew);
  return end ? [...start, end].join(' ') : first;
}
