import packs from '../../assets/languages/phrases.generated.ts';
import { type ColorInput, hexOf } from '../colour/color.ts';
import { requireColor } from '../colour/parse.ts';
import { pickLanguage } from './language.ts';
import { plainPhrase } from './plain-phrase.ts';

/**
 * A short everyday phrase for a colour, such as "dark greyish green". Alpha is ignored.
 * @param color Anything that `parseColor` reads.
 * @throws {TypeError} When it is not a colour.
 * @throws {RangeError} When `lang` is unknown.
 */
export function describeColor(color: ColorInput, options?: { lang?: string | undefined }): string {
  return plainPhrase(hexOf(requireColor(color)), pickLanguage(options?.lang, packs));
}
