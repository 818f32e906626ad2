const PLAIN_WORDS = /^[a-z]+(?: [a-z]+)*$/;
const DROPPED = /['’\p{Cf}]/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const NUMBER = /^\p{N}+$/u;

/** A piece of text in lower case, without punctuation or words made of digits. */
export function nameOf(title: string): string {
  const lower = title.toLowerCase();
  if (PLAIN_WORDS.test(lower)) return lower;
  const words = lower.replace(DROPPED, '').normalize().match(WORD) ?? [];
  return words.filter((word) => !NUMBER.test(word)).join(' ');
}
