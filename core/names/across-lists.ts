import type { ColorInput } from '../colour/color.ts';
import { requireColor } from '../colour/parse.ts';
import { quote } from '../colour/quote.ts';
import { nameLists, unshippedLists } from './catalogue.ts';
import { loadNamer } from './load.ts';
import { requireListKey } from './loader.ts';
import { requireCount } from './namer.ts';
import type { MatchOptions, NameMatch, Namer } from './types.ts';

export interface NameColorOptions extends MatchOptions {
  /** The keys of the lists to use, in order. By default, the shipped lists and those in `lists`. */
  pick?: readonly string[];
  omit?: readonly string[];
  /** How many names to give for each list, or in all with `merge`. 1 by default. */
  limit?: number;
  /** Gives one ranking of all the lists, in place of one for each. */
  merge?: boolean;
  /** The caller's own namers by key. One with a shipped list's key, such as `plain`, replaces that list. */
  lists?: Readonly<Record<string, Namer>>;
}

export interface ListMatch extends NameMatch {
  list: string;
}

function chosenKeys({ pick, omit = [], lists = {} }: NameColorOptions): string[] {
  const usual = [...new Set([...nameLists().map(({ key }) => key), ...Object.keys(lists)])];
  const known = [...usual, ...unshippedLists().map(({ key }) => key)];
  for (const keys of [pick ?? [], omit]) {
    if (!Array.isArray(keys)) throw new TypeError(`${quote(keys)} is not an array of list keys, such as ["ntc"].`);
    for (const key of keys) requireListKey(key, known);
  }
  return [...new Set(pick ?? usual)].filter((key) => !omit.includes(key));
}

/** Names a colour from several lists at once, loading those that it needs. */
export function nameColor(color: ColorInput, options: NameColorOptions & { merge: true }): Promise<ListMatch[]>;
export function nameColor(
  color: ColorInput,
  options?: NameColorOptions & { merge?: false },
): Promise<Record<string, ListMatch[]>>;
export function nameColor(
  color: ColorInput,
  options: NameColorOptions,
): Promise<ListMatch[] | Record<string, ListMatch[]>>;
export async function nameColor(
  color: ColorInput,
  options: NameColorOptions = {},
): Promise<ListMatch[] | Record<string, ListMatch[]>> {
  const parsed = requireColor(color);
  const limit = requireCount(options.limit ?? 1);
  const perList = await Promise.all(
    chosenKeys(options).map(async (list): Promise<[string, ListMatch[]]> => {
      const namer = options.lists?.[list] ?? (await loadNamer(list));
      return [list, namer.ranked(parsed, limit, options).map((match) => ({ ...match, list }))];
    }),
  );
  if (!options.merge) return Object.fromEntries(perList);
  return perList
    .flatMap(([, matches]) => matches)
    .sort((first, second) => first.distance - second.distance)
    .slice(0, limit);
}
