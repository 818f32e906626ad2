import { labFromBytes } from '../colour/lab.ts';

/**
 * A list's colours, bucketed in Lab. The a–b plane is cut into square columns, and each column into layers of
 * lightness, so that any range of lightness in a column is one run of `points`.
 */
export interface Grid {
  /** About how far a colour is from its neighbours, compared with the 32,000-name list. */
  spacing: number;
  columnWidth: number;
  layerHeight: number;
  columnsA: number;
  columnsB: number;
  layers: number;
  /** Where each cell's points start; a cell is `(columnA * columnsB + columnB) * layers + layer`. */
  starts: Uint32Array;
  /** L, a, b and chroma of each point. */
  points: Float64Array;
  /** Each point's place in the list. */
  places: Uint32Array;
}

// The box round sRGB.
export const LEAST_A = -87;
export const LEAST_B = -108;
const MOST_A = 99;
const MOST_B = 95;

// The quickest sizes for 32,000 names in test/bench/names.bench.ts. They affect only speed.
const TUNED_SIZE = 32_000;
const COLUMN_WIDTH = 6;
const LAYER_HEIGHT = 1;

// Each loop has a function to itself, so that the engine compiles it early and once: that halves a cold start.
function measure(codes: Uint32Array, grid: Grid, labs: Float64Array, cells: Uint32Array): void {
  const { columnWidth, layerHeight, columnsB, layers, starts } = grid;
  for (let place = 0; place < codes.length; place++) {
    const code = codes[place] as number;
    const { l, a, b } = labFromBytes(code >> 16, (code >> 8) & 255, code & 255);
    const column = (((a - LEAST_A) / columnWidth) | 0) * columnsB + (((b - LEAST_B) / columnWidth) | 0);
    const cell = column * layers + ((l / layerHeight) | 0);
    labs[place * 3] = l;
    labs[place * 3 + 1] = a;
    labs[place * 3 + 2] = b;
    cells[place] = cell;
    starts[cell] = (starts[cell] as number) + 1;
  }
}

function accumulate(counts: Uint32Array): void {
  for (let cell = 0, total = 0; cell < counts.length; cell++) {
    total += counts[cell] as number;
    counts[cell] = total;
  }
}

/** Fills each cell from its end, which leaves `starts` pointing at its beginning. */
function fill({ starts, points, places }: Grid, labs: Float64Array, cells: Uint32Array): void {
  for (let place = 0; place < cells.length; place++) {
    const cell = cells[place] as number;
    const point = (starts[cell] as number) - 1;
    const a = labs[place * 3 + 1] as number;
    const b = labs[place * 3 + 2] as number;
    starts[cell] = point;
    places[point] = place;
    points[point * 4] = labs[place * 3] as number;
    points[point * 4 + 1] = a;
    points[point * 4 + 2] = b;
    points[point * 4 + 3] = Math.sqrt(a * a + b * b);
  }
}

/** A counting sort of `0xrrggbb` codes, in time and memory proportional to their number. */
export function buildGrid(codes: Uint32Array): Grid {
  const spacing = Math.cbrt(TUNED_SIZE / codes.length);
  const columnWidth = COLUMN_WIDTH * spacing;
  const layerHeight = LAYER_HEIGHT * spacing;
  const columnsA = Math.ceil((MOST_A - LEAST_A) / columnWidth);
  const columnsB = Math.ceil((MOST_B - LEAST_B) / columnWidth);
  const layers = Math.ceil(101 / layerHeight);
  const starts = new Uint32Array(columnsA * columnsB * layers + 1);
  const points = new Float64Array(codes.length * 4);
  const places = new Uint32Array(codes.length);
  const grid = { spacing, columnWidth, layerHeight, columnsA, columnsB, layers, starts, points, places };

  const labs = new Float64Array(codes.length * 3);
  const cells = new Uint32Array(codes.length);
  measure(codes, grid, labs, cells);
  accumulate(starts);
  fill(grid, labs, cells);
  return grid;
}
