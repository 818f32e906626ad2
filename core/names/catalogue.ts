import catalogue from '../../assets/names/catalogue.json';
import type { NameListInfo } from './types.ts';

/** The lists that ship with Plainhue. Asking loads none of them. */
export const nameLists = (): NameListInfo[] => catalogue.shipped.map((list) => ({ ...list }));

/** Lists of unknown licence, which `loadNamer` reads from the user's own copy of `color-name-lists`. */
export const unshippedLists = (): NameListInfo[] => catalogue.unshipped.map((list) => ({ ...list }));
