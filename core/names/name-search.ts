import { MAX_COLOR_LENGTH } from '../colour/parse-css.ts';

export interface NameIndex {
  /** The place in the list of the entry with this name. */
  find(name: string): number | undefined;
  search(query: string, limit: number): Hit[];
}

interface Hit {
  place: number;
  similarity: number;
}

/** A name must keep more than half its letters to count as similar: color-name-api's rule, which clients expect. */
const LEAST_SIMILARITY = 0.5;

/** Keeps rounding from losing a name that ties. */
const ROUNDING = 1e-9;

/** Drops case and Latin accents. The marks of other scripts, such as Hindi's vowels, tell words apart and stay. */
const fold = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('’', "'")
    .trim();
const squeeze = (folded: string): string => folded.replace(/[\s_-]+/g, '');

/** One bit for each kind of letter in the text. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= 1 << (text.charCodeAt(index) & 31);
  return letters;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count++;
  return count;
}

/** Levenshtein distance, or infinity as soon as it must pass `most`. `row` is scratch space, longer than `query`. */
function editDistance(query: string, name: string, most: number, row: Uint32Array): number {
  for (let column = 0; column <= query.length; column++) row[column] = column;
  for (let line = 1; line <= name.length; line++) {
    const letter = name.charCodeAt(line - 1);
    let diagonal = line - 1;
    let left = line;
    let least = line;
    for (let column = 1; column <= query.length; column++) {
      const above = row[column] as number;
      left = Math.min(left + 1, above + 1, diagonal + (query.charCodeAt(column - 1) === letter ? 0 : 1));
      row[column] = left;
      diagonal = above;
      least = Math.min(least, left);
    }
    if (least > most) return Number.POSITIVE_INFINITY;
  }
  return row[query.length] as number;
}

function firstPlaces(keys: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let place = keys.length - 1; place >= 0; place--) places.set(keys[place] as string, place);
  return places;
}

export function indexNames(names: readonly string[]): NameIndex {
  const folded = names.map(fold);
  const letters = Int32Array.from(folded, lettersOf);
  let spellings: [Map<string, number>, Map<string, number>, Map<string, number>] | undefined;

  /** Anything that must score under `least` may be given 0. */
  function similarity(query: string, queryLetters: number, place: number, least: number, row: Uint32Array): number {
    const name = folded[place] as string;
    const longer = Math.max(query.length, name.length);
    const nameLetters = letters[place] as number;
    const missing = queryLetters & ~nameLetters;
    if (!missing && name.includes(query)) return 0.5 + (0.5 * query.length) / longer;
    // Each kind of letter that only one side has, and each extra letter, takes an edit.
    const most = longer * (1 - least) + ROUNDING;
    const fewest = Math.max(
      Math.abs(query.length - name.length),
      countBits(missing),
      countBits(nameLetters & ~queryLetters),
    );
    return fewest > most ? 0 : 1 - editDistance(query, name, most, row) / longer;
  }

  return {
    find(name: string): number | undefined {
      // "Rose" and "Rosé" can both be in a list, so the closest spelling goes first.
      spellings ??= [
        firstPlaces(names),
        firstPlaces(names.map((each) => each.toLowerCase())),
        firstPlaces(folded.map(squeeze)),
      ];
      const [exact, anyCase, loose] = spellings;
      const key = squeeze(fold(name));
      return exact.get(name) ?? anyCase.get(name.trim().toLowerCase()) ?? (key ? loose.get(key) : undefined);
    },
    search(text: string, limit: number): Hit[] {
      const query = text.length > MAX_COLOR_LENGTH ? '' : fold(text);
      if (!query) return [];
      const queryLetters = lettersOf(query);
      const row = new Uint32Array(query.length + 1);
      const lengthOf = ({ place }: Hit): number => (names[place] as string).length;
      const best = (hits: Hit[]): Hit[] =>
        hits.sort((x, y) => y.similarity - x.similarity || lengthOf(x) - lengthOf(y)).slice(0, limit);
      let hits: Hit[] = [];
      let least = LEAST_SIMILARITY;
      for (let place = 0; place < names.length; place++) {
        const score = similarity(query, queryLetters, place, least, row);
        if (score <= LEAST_SIMILARITY || score < least) continue;
        // Now and then, raise the bar to the worst hit that would still be given.
        if (hits.push({ place, similarity: score }) > 2 * limit) {
          hits = best(hits);
          least = hits.at(-1)?.similarity ?? 1;
        }
      }
      return best(hits);
    },
  };
}
