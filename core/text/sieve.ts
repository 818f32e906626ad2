/**
 * Rules most strings out of a set by their first three letters and their length. That is several times quicker than
 * cutting a string out of its text and hashing it, and most words of a text, and most parts of a word, are in no pack.
 */
export type Sieve = Int32Array;

export const createSieve = (): Sieve => new Int32Array(1 << 15);

function slotOf(text: string, from: number, to: number): number {
  const second = to - from > 1 ? text.charCodeAt(from + 1) & 31 : 0;
  const third = to - from > 2 ? text.charCodeAt(from + 2) & 31 : 0;
  return ((text.charCodeAt(from) & 31) << 10) | (second << 5) | third;
}

export function addToSieve(sieve: Sieve, key: string): void {
  const slot = slotOf(key, 0, key.length);
  sieve[slot] = (sieve[slot] as number) | (1 << key.length);
}

/** False when `text.slice(from, to)` was certainly never added. With a `length`, asks of a key that starts the same. */
export function passes(sieve: Sieve, text: string, from: number, to: number, length = to - from): boolean {
  return ((sieve[slotOf(text, from, to)] as number) & (1 << length)) !== 0;
}
