import type { ColorInput } from '../colour/color.ts';

export interface NamedColor {
  name: string;
  /** Lower-case `#rrggbb` in every answer. A caller's own list may hold any colour text here. */
  hex: string;
}

export interface NameMatch extends NamedColor {
  distance: number;
  /** Whether `hex` is the hex of the colour that was asked about. */
  exact: boolean;
}

export interface NameSearchResult extends NamedColor {
  /** Above 0.5, and 1 for the name itself. */
  similarity: number;
}

export interface MatchOptions {
  /** `ciede2000` by default. */
  metric?: 'ciede2000' | 'cie76';
}

/** Answers questions about one list of names. Ties always go to the entry that comes first in the list. */
export interface Namer {
  readonly size: number;
  nearest(color: ColorInput, options?: MatchOptions): NameMatch;
  /** The nearest `count` entries, nearest first. `Infinity` ranks the whole list. */
  ranked(color: ColorInput, count: number, options?: MatchOptions): NameMatch[];
  /** For each colour in turn, the nearest name not yet given. Throws a `RangeError` if the names would run out. */
  unique(colors: readonly ColorInput[], options?: MatchOptions): NameMatch[];
  /** The entry with this name, whatever its case, accents, spaces and hyphens. */
  find(name: string): NamedColor | undefined;
  /** Up to `limit` (20 by default) names that contain `query` or are spelt much like it, best first. */
  search(query: string, limit?: number): NameSearchResult[];
  entries(): NamedColor[];
}

export interface NameListInfo {
  readonly key: string;
  readonly title: string;
  readonly description: string;
  readonly size: number;
  readonly source: string;
  readonly license: string;
}
