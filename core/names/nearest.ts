import { ciede2000 } from '../colour/ciede2000.ts';
import { cie76 } from '../colour/distance.ts';
import { CIE76_BOUND, ciede2000Bound } from './bound.ts';
import { findCandidates } from './candidates.ts';
import type { Grid } from './grid.ts';
import type { Probe } from './probe.ts';
import { QUICK_ERROR, quickCiede2000Squared } from './quick-ciede2000.ts';

export interface Query {
  probe: Probe;
  isCie76: boolean;
  /** Says which places in the list to pass over. */
  isTaken: ((place: number) => boolean) | undefined;
}

export interface Neighbour {
  place: number;
  distance: number;
}

/**
 * A squared distance is widened before anything is ruled out by it: past the quick formula's error in both the points
 * compared, and past rounding near 0. So whatever could win or tie goes on to the reference, which alone decides.
 */
const widen = (squared: number): number => squared * (1 + 4 * QUICK_ERROR) + 1e-9;
/** The first distance to look within, for 32,000 names. It affects only speed. */
const FIRST_LIMIT = 1.6;
/** No two sRGB colours are this far apart by either metric. */
const BEYOND_ANY_DISTANCE = 300;

/** Of the candidates, the nearest and any that could tie with it. Starting from the lowest floor rules out the most. */
function closest({ points, candidates, floors }: Grid, { probe, isCie76 }: Query, count: number): number[] {
  let first = 0;
  for (let index = 1; index < count; index++) if ((floors[index] as number) < (floors[first] as number)) first = index;
  let found: number[] = [];
  let ceiling = Number.POSITIVE_INFINITY;
  for (let turn = -1; turn < count; turn++) {
    const index = turn < 0 ? first : turn;
    const floor = floors[index] as number;
    if (floor > ceiling || turn === first) continue;
    const point = candidates[index] as number;
    const squared = isCie76 ? floor : quickCiede2000Squared(probe, points, point * 4);
    if (squared > ceiling) continue;
    if (widen(widen(squared)) < ceiling) found = [point];
    else found.push(point);
    if (widen(squared) < ceiling) ceiling = widen(squared);
  }
  return found;
}

function dropTaken({ places, candidates, floors }: Grid, count: number, isTaken: (place: number) => boolean): number {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    if (isTaken(places[candidates[index] as number] as number)) continue;
    candidates[kept] = candidates[index] as number;
    floors[kept++] = floors[index] as number;
  }
  return kept;
}

function measure({ points, places }: Grid, { probe, isCie76 }: Query, point: number): Neighbour {
  const other = {
    l: points[point * 4] as number,
    a: points[point * 4 + 1] as number,
    b: points[point * 4 + 2] as number,
  };
  return { place: places[point] as number, distance: isCie76 ? cie76(probe, other) : ciede2000(probe, other) };
}

const byDistance = (first: Neighbour, second: Neighbour): number =>
  first.distance - second.distance || first.place - second.place;

/** The nearest `count` candidates, or nothing if there are too few. Every point within `limit` is a candidate. */
function rankWithin(grid: Grid, query: Query, count: number, limit: number): Neighbour[] | undefined {
  const { probe, isCie76, isTaken } = query;
  let total = findCandidates(grid, probe, isCie76 ? CIE76_BOUND : ciede2000Bound(probe, limit), widen(limit * limit));
  if (isTaken) total = dropTaken(grid, total, isTaken);
  if (total < count) return undefined;
  const finalists = count === 1 ? closest(grid, query, total) : Array.from(grid.candidates.subarray(0, total));
  if (finalists.length === 1) return [measure(grid, query, finalists[0] as number)];
  return finalists
    .map((point) => measure(grid, query, point))
    .sort(byDistance)
    .slice(0, count);
}

/** The first `count` entries that sorting the whole list would give. The list must have that many that aren't taken. */
export function findNearest(grid: Grid, query: Query, count: number): Neighbour[] {
  let limit = FIRST_LIMIT * grid.spacing * (count === 1 ? 1 : Math.cbrt(count));
  while (limit < 2 * BEYOND_ANY_DISTANCE) {
    const neighbours = rankWithin(grid, query, count, limit);
    const furthest = neighbours?.[count - 1]?.distance;
    // The bound speaks only for points within the limit. If the answer is further off, that is how far to look next.
    if (neighbours && furthest !== undefined && furthest <= limit) return neighbours;
    limit = furthest ?? limit * 2;
  }
  throw new RangeError(`The list has fewer than ${count} names left.`);
}
