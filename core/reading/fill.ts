import type { PhrasePack, Sentence } from '../family/phrase-pack.ts';

/** Fills a sentence in one pass, so that braces in a shop's name stay as they are. */
export const fill = (pack: PhrasePack, sentence: Sentence, values: Record<string, string | number>): string =>
  pack.sentences[sentence].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
