import type { Grid } from './grid.ts';
import { findNearest, findRanked, type Neighbour, type Query } from './nearest.ts';

/** Ranking the list once for a colour costs about as much as this many searches past the names already given. */
const WORTH_RANKING = 100;

const keyOf = ({ probe: { l, a, b } }: Query): string => `${l} ${a} ${b}`;

/** For each colour that the palette repeats often, its nearest entries, the furthest first. */
function rankRepeats(grid: Grid, queries: Query[]): Map<string, Neighbour[]> {
  const counts = new Map<string, number>();
  const rankings = new Map<string, Neighbour[]>();
  for (const query of queries) {
    const key = keyOf(query);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count === WORTH_RANKING) rankings.set(key, findRanked(grid, query, queries.length).reverse());
  }
  return rankings;
}

/** For each query in turn, the nearest entry that is left. `namesakes` gives the places that an entry uses up. */
export function findUnique(grid: Grid, queries: Query[], namesakes: (place: number) => number[]): Neighbour[] {
  const taken = new Uint8Array(grid.codes.length);
  const rankings = rankRepeats(grid, queries);
  return queries.map((query) => {
    const ranking = rankings.get(keyOf(query)) ?? [];
    let found = ranking.pop();
    while (found && taken[found.place]) found = ranking.pop();
    found ??= findNearest(grid, { ...query, taken });
    for (const place of namesakes(found.place)) taken[place] = 1;
    return found;
  });
}
