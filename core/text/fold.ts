const BEYOND_ASCII = /[^\0-\x7f]/;
const INVISIBLE = /[\p{M}\p{Cf}]/gu;
/** Letters that Unicode does not take apart into a base and an accent. */
const SOLID_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };
const SOLID_LETTER = /[ßæœøłđıς]/g;

/** The form in which words are compared: no case, no accents, one Unicode form. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(INVISIBLE, '')
    .replace(SOLID_LETTER, (letter) => SOLID_LETTERS[letter] ?? letter);
}

const BETWEEN_WORDS = /[ '’-]+/;

/** The folded words of a pack's phrase. */
export function wordsOf(phrase: string): string[] {
  return fold(phrase.trim()).split(BETWEEN_WORDS);
}

/** A phrase's key has no spaces, so that "off white", "off-white" and "offwhite" are one entry. */
export function keyOf(phrase: string): string {
  return wordsOf(phrase).join('');
}
