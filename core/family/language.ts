import { quote } from '../colour/quote.ts';

/**
 * The pack for a language tag. `fr-CA` and `FR_ca` mean `fr`, unless there is a pack for the region. No tag means English.
 * @throws {RangeError} When there is no such pack.
 */
export function pickLanguage<Pack>(tag: string | undefined, packs: Readonly<Record<string, Pack>>): Pack {
  const pack = findLanguage(tag ?? 'en', packs);
  if (pack !== undefined) return pack;
  throw new RangeError(`Unknown language ${quote(tag ?? 'en')}. Known languages: ${Object.keys(packs).join(', ')}.`);
}

/** Like `pickLanguage`, for tags that may well be unknown, such as a page's or the browser's. */
export function findLanguage<Pack>(tag: string, packs: Readonly<Record<string, Pack>>): Pack | undefined {
  if (typeof tag !== 'string') return undefined;
  if (Object.hasOwn(packs, tag)) return packs[tag];
  const wanted = `${tag.trim().toLowerCase().replaceAll('_', '-')}-`;
  let best: string | undefined;
  for (const known of Object.keys(packs))
    if (wanted.startsWith(`${known.toLowerCase()}-`) && known.length > (best?.length ?? 0)) best = known;
  return best === undefined ? undefined : packs[best];
}
