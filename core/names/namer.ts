import { choose } from '../colour/arguments.ts';
import { type ColorInput, hexOfPacked, labOf, packedOf } from '../colour/color.ts';
import { labFromBytes } from '../colour/lab.ts';
import { parseColor, requireColor } from '../colour/parse.ts';
import { quote } from '../colour/quote.ts';
import { buildGrid, type Grid } from './grid.ts';
import { codeOf } from './hex-code.ts';
import { indexNames, type NameIndex } from './name-search.ts';
import { findNearest, findRanked, type Neighbour, type Query } from './nearest.ts';
import { probeOf } from './probe.ts';
import type { MatchOptions, NamedColor, NameMatch, Namer, NameSearchResult } from './types.ts';
import { findUnique } from './unique.ts';

interface ColorQuery extends Query {
  code: number;
}

const IS_CIE76 = { ciede2000: false, cie76: true };
const DEFAULT_SEARCH_LIMIT = 20;

function queryFor(input: ColorInput, options: MatchOptions | undefined): ColorQuery {
  const isCie76 = options?.metric !== undefined && choose(IS_CIE76, options.metric, 'metric for names');
  const code = codeOf(input);
  if (code >= 0) return { code, probe: probeOf(labFromBytes(code >> 16, (code >> 8) & 255, code & 255)), isCie76 };
  const color = requireColor(input);
  return { code: packedOf(color), probe: probeOf(labOf(color)), isCie76 };
}

export function requireCount(count: number): number {
  if (count === Number.POSITIVE_INFINITY || (Number.isInteger(count) && count >= 0)) return count;
  throw new RangeError(`${quote(count)} is not a number of names. Use a whole number such as 5, or Infinity for all.`);
}

function requireText(text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`${quote(text)} is not a name. Use text such as "mint green".`);
}

function groupPlaces(names: readonly string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  names.forEach((name, place) => {
    const group = groups.get(name);
    if (group) group.push(place);
    else groups.set(name, [place]);
  });
  return groups;
}

/** `codes` holds each name's `0xrrggbb`. Each index is built when it is first needed. */
export function namerOf(names: readonly string[], codes: Uint32Array): Namer {
  let grid: Grid | undefined;
  let nameIndex: NameIndex | undefined;
  let placesByName: Map<string, number[]> | undefined;

  const entryAt = (place: number): NamedColor => ({
    name: names[place] as string,
    hex: hexOfPacked(codes[place] as number),
  });

  function matchOf({ place, distance }: Neighbour, query: ColorQuery): NameMatch {
    const code = codes[place] as number;
    return { name: names[place] as string, hex: hexOfPacked(code), distance, exact: code === query.code };
  }

  function byColor(): Grid {
    grid ??= buildGrid(codes);
    return grid;
  }

  function byName(): NameIndex {
    nameIndex ??= indexNames(names);
    return nameIndex;
  }

  return {
    size: names.length,
    nearest(color: ColorInput, options?: MatchOptions): NameMatch {
      const query = queryFor(color, options);
      return matchOf(findNearest(byColor(), query), query);
    },
    ranked(color: ColorInput, count: number, options?: MatchOptions): NameMatch[] {
      const query = queryFor(color, options);
      if (requireCount(count) === 0) return [];
      return findRanked(byColor(), query, Math.min(count, names.length)).map((neighbour) => matchOf(neighbour, query));
    },
    unique(colors: readonly ColorInput[], options?: MatchOptions): NameMatch[] {
      if (!Array.isArray(colors))
        throw new TypeError(`${quote(colors)} is not a palette. Use an array such as ["red", "#f01"].`);
      placesByName ??= groupPlaces(names);
      if (colors.length > placesByName.size) {
        throw new RangeError(
          `${colors.length} colours can't each have their own name: the list has only ${placesByName.size}.`,
        );
      }
      const queries = Array.from(colors, (color) => queryFor(color, options));
      const namesakes = (place: number): number[] => placesByName?.get(names[place] as string) ?? [];
      return findUnique(byColor(), queries, namesakes).map((found, at) => matchOf(found, queries[at] as ColorQuery));
    },
    find(name: string): NamedColor | undefined {
      const place = byName().find(requireText(name));
      return place === undefined ? undefined : entryAt(place);
    },
    search: (query: string, limit = DEFAULT_SEARCH_LIMIT): NameSearchResult[] =>
      byName()
        .search(requireText(query), requireCount(limit))
        .map(({ place, similarity }) => ({ ...entryAt(place), similarity })),
    entries: (): NamedColor[] => names.map((_, place) => entryAt(place)),
  };
}

/** The slow way to an entry's code, for colours that aren't six hex digits and entries that are wrong. */
function checkedCode(entry: NamedColor | undefined, place: number): number {
  if (typeof entry?.name !== 'string' || !entry.name.trim()) {
    throw new TypeError(
      `Entry ${place + 1} of the list, ${quote(entry)}, has no name. Use {name: "Moss", hex: "#8a9a5b"}.`,
    );
  }
  // A number would be read as a grey, which 0x0000ff is not meant to be.
  const color = typeof entry.hex === 'string' ? parseColor(entry.hex) : undefined;
  if (color) return packedOf(color);
  throw new TypeError(
    `Entry ${place + 1} of the list, ${quote(entry.name)}, has the hex ${quote(entry.hex)}, which is not a colour. Use a form such as "#8a9a5b".`,
  );
}

/** A namer for a caller's own list. The list is copied, with each colour rounded to `#rrggbb`. */
export function createNamer(list: readonly NamedColor[]): Namer {
  if (!Array.isArray(list) || list.length === 0) {
    throw new TypeError(
      `${quote(list)} is not a list of names. Use an array such as [{name: "Moss", hex: "#8a9a5b"}].`,
    );
  }
  const names = new Array<string>(list.length);
  const codes = new Uint32Array(list.length);
  for (let place = 0; place < list.length; place++) {
    const entry = list[place];
    const code = typeof entry?.name === 'string' && entry.name.trim() ? codeOf(entry.hex) : -1;
    codes[place] = code >= 0 ? code : checkedCode(entry, place);
    names[place] = entry.name;
  }
  return namerOf(names, codes);
}
