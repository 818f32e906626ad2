export type CatalogueFormat = 'csv' | 'tsv' | 'jsonl';

export interface CatalogueOptions {
  /** A heading, a key, or a column's number from 1. */
  column?: string;
  /** Read colour words out of product titles, even where there is a colour column. */
  titles?: boolean;
  noHeader?: boolean;
  lang?: string;
  encoding?: string;
  format?: CatalogueFormat;
  separator?: string;
}

/** What happened, filled in while the catalogue streams. */
export class Report {
  rows = 0;
  rowsWithColor = 0;
  /** Where the colours came from, such as `column "Colour"`. */
  source = '';
  guessedEncoding = false;
  /** Rows that were copied but that the user should look at, by what is wrong with them. */
  readonly faults = new Map<string, { count: number; firstLine: number }>();

  addFault(what: string, line: number): void {
    const fault = this.faults.get(what);
    if (fault) fault.count++;
    else this.faults.set(what, { count: 1, firstLine: line });
  }
}

/** Adds colours to a catalogue's text, a chunk at a time. The first chunk is the sample that the column is chosen by. */
export interface Annotator {
  write(text: string, last: boolean): string;
}

export const FAMILIES_COLUMN = 'color_families';
export const CODES_COLUMN = 'color_codes';

/** The names for what we add. They are numbered if the file has them already, since nothing may be overwritten. */
export function addedNames(isTaken: (name: string) => boolean): [families: string, codes: string] {
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? `_${number}` : '';
    const names: [string, string] = [FAMILIES_COLUMN + suffix, CODES_COLUMN + suffix];
    if (!names.some(isTaken)) return names;
  }
}
