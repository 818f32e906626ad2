import { nameLists } from '../../names/catalogue.ts';
import { t } from '../i18n.ts';

/** The lists that a shopper is likeliest to want. The rest keep the English titles of the catalogue. */
export const MAIN_LISTS = ['plain', 'bestOf', 'default', 'html', 'spanish', 'french', 'german'] as const;

export function listTitle(key: string): string {
  const main = MAIN_LISTS.find((known) => known === key);
  return main ? t(`list_${main}`) : (nameLists().find((list) => list.key === key)?.title ?? key);
}
