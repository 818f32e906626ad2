import { ciede2000 } from '../colour/ciede2000.ts';
import { cie76 } from '../colour/distance.ts';
import type { Lab } from '../colour/lab.ts';
import { CIE76_BOUND, ciede2000Bound } from './bound.ts';
import { type Grid, LEAST_A, LEAST_B } from './grid.ts';
import { quickCiede2000Squared } from './quick-ciede2000.ts';

export interface Query {
  lab: Lab;
  isCie76: boolean;
  /** Says which places in the list to pass over. */
  isTaken: ((place: number) => boolean) | undefined;
}

export interface Neighbour {
  place: number;
  distance: number;
}

/**
 * Added to a squared distance before anything is ruled out by it. Rounding in the bound and in the quick formula is
 * at least ten times less, so whatever could win or tie goes on to the reference formula, which alone decides.
 */
const SLACK = 1e-6;
/** The first distance to look within, for 32,000 names. It affects only speed. */
const FIRST_LIMIT = 2;
/** No two sRGB colours are this far apart by either metric. */
const BEYOND_ANY_DISTANCE = 300;

/**
 * Gathers the points within `limit` of the query, visiting columns from the query's own outwards. With
 * `isNearestOnly`, the limit closes in on the best point so far, and only that and its near ties are kept.
 */
function gather(grid: Grid, { lab, isCie76, isTaken }: Query, limit: number, isNearestOnly: boolean): number[] {
  const { columnWidth, layerHeight, columnsA, columnsB, layers, starts, points, places } = grid;
  const { l, a, b } = lab;
  const chroma = Math.sqrt(a * a + b * b);
  const { lightness, plane, hue } = isCie76 ? CIE76_BOUND : ciede2000Bound(lab, limit);
  // From here on, positions are counted in columns and layers.
  const atA = (a - LEAST_A) / columnWidth;
  const atB = (b - LEAST_B) / columnWidth;
  const atL = l / layerHeight;
  const columnWeight = plane * columnWidth * columnWidth;
  const layersPerUnit = 1 / (lightness * layerHeight * layerHeight);

  let found: number[] = [];
  let ceiling = limit * limit + SLACK;
  for (let stepA = 1; stepA >= -1; stepA -= 2) {
    for (let columnA = (atA | 0) + (stepA >> 1); columnA >= 0 && columnA < columnsA; columnA += stepA) {
      const gapA = stepA > 0 ? Math.max(columnA - atA, 0) : atA - columnA - 1;
      const rowFloor = columnWeight * gapA * gapA;
      if (rowFloor > ceiling) break;
      for (let stepB = 1; stepB >= -1; stepB -= 2) {
        for (let columnB = (atB | 0) + (stepB >> 1); columnB >= 0 && columnB < columnsB; columnB += stepB) {
          const gapB = stepB > 0 ? Math.max(columnB - atB, 0) : atB - columnB - 1;
          const room = ceiling - rowFloor - columnWeight * gapB * gapB;
          if (room < 0) break;
          const reach = Math.sqrt(room * layersPerUnit);
          const column = (columnA * columnsB + columnB) * layers;
          const end = starts[column + Math.min((atL + reach + 1) | 0, layers)] as number;
          for (let point = starts[column + Math.max((atL - reach) | 0, 0)] as number; point < end; point++) {
            const l2 = points[point * 4] as number;
            const a2 = points[point * 4 + 1] as number;
            const b2 = points[point * 4 + 2] as number;
            const c2 = points[point * 4 + 3] as number;
            const across = (a2 - a) * (a2 - a) + (b2 - b) * (b2 - b);
            const floor =
              lightness * (l2 - l) * (l2 - l) + plane * across + hue * (across - (c2 - chroma) * (c2 - chroma));
            if (floor > ceiling || isTaken?.(places[point] as number)) continue;
            const squared = isCie76 ? floor : quickCiede2000Squared(l, a, b, chroma, l2, a2, b2, c2);
            if (squared > ceiling) continue;
            if (isNearestOnly && squared + 2 * SLACK < ceiling) found = [point];
            else found.push(point);
            if (isNearestOnly) ceiling = Math.min(ceiling, squared + SLACK);
          }
        }
      }
    }
  }
  return found;
}

function measure({ points, places }: Grid, { lab, isCie76 }: Query, point: number): Neighbour {
  const other = {
    l: points[point * 4] as number,
    a: points[point * 4 + 1] as number,
    b: points[point * 4 + 2] as number,
  };
  return { place: places[point] as number, distance: isCie76 ? cie76(lab, other) : ciede2000(lab, other) };
}

const byDistance = (first: Neighbour, second: Neighbour): number =>
  first.distance - second.distance || first.place - second.place;

/** The first `count` entries that sorting the whole list would give. It looks twice as far until it has them. */
export function findNearest(grid: Grid, query: Query, count: number): Neighbour[] {
  for (let limit = FIRST_LIMIT * grid.spacing * Math.cbrt(count); ; limit *= 2) {
    const found = gather(grid, query, limit, count === 1);
    const isLastTry = limit > BEYOND_ANY_DISTANCE;
    if (found.length < count && !isLastTry) continue;
    const neighbours =
      found.length === 1
        ? [measure(grid, query, found[0] as number)]
        : found
            .map((point) => measure(grid, query, point))
            .sort(byDistance)
            .slice(0, count);
    // The bound speaks only for points within the limit, and the slack may have let in one just past it.
    if (isLastTry || (neighbours[count - 1] as Neighbour).distance <= limit) return neighbours;
  }
}
