import wordColors from '../../assets/fitted/word-colors.json' with { type: 'json' };
import packs from '../../assets/languages/words.generated.ts';
import { createNormalizer } from './normalizer.ts';
import type { ColorMention, IsColorResult, ShortTextColor } from './results.ts';

export type { ColorMention, IsColorResult, ShortTextColor };

export interface TextOptions {
  /** `en` (the default), `es`, `fr`, `it` or `de`. A regional tag such as `fr-CA` means its language. */
  lang?: string | undefined;
}

export interface IsColorOptions extends TextOptions {
  /** The share of fields that must be colours; 0.66 by default. */
  minRatio?: number | undefined;
}

const normalizer = /* @__PURE__ */ createNormalizer(packs, wordColors);

/**
 * The colours in a field that is known to hold some, such as "Hthr Gry/Nvy", in the order named.
 * @throws {RangeError} For an unknown language, or more than 10,000 characters.
 */
export function normalizeShortText(text: string, options?: TextOptions): ShortTextColor[] {
  return normalizer
    .shortText(text, options?.lang)
    .map(({ title, name, code, approximations }) => ({ title, name, code, approximations }));
}

/**
 * The colours that a title or a description mentions, in text order.
 * @throws {RangeError} For an unknown language, or more than 5,000,000 characters.
 */
export function normalizeLongText(text: string, options?: TextOptions): ColorMention[] {
  return normalizer.longText(text, options?.lang);
}

/**
 * Whether a column's fields are colours, rather than sizes, materials, scents or titles.
 * @throws {RangeError} For an unknown language, a ratio outside 0 to 1, or more than 100,000 fields.
 */
export function isColor(fields: readonly string[], options?: IsColorOptions): IsColorResult {
  return normalizer.isColor(fields, options?.lang, options?.minRatio);
}
