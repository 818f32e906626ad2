import type { Lab } from '../colour/lab.ts';
import { type Cell, cellOf, difference, flood, type Grid, shareOf } from './grid.ts';

/** Lab units. A cut-out's backdrop is one exact colour but for JPEG noise; anything more may be a white product. */
const FLAT_NOISE = 1.6;
/** A photographed backdrop changes by at most this from one sample to the next, and this much in tint overall. */
const GRADIENT_STEP = 2.6;
const GRADIENT_TINT = 7;
const GRADIENT_LIGHTNESS = 32;

const tintDifference = (one: Lab, other: Lab): number => Math.sqrt((one.a - other.a) ** 2 + (one.b - other.b) ** 2);
const isStudioColor = ({ l, chroma }: Cell): boolean => l > 60 && chroma < 10;

/** The corner colour that most of the border shares, if it reaches round the product. */
function cornerColor(grid: Grid, border: Cell[]): Cell | undefined {
  const [right, bottom] = [grid.width - 1, grid.height - 1];
  const corners = border.filter(({ x, y }) => (x === 0 || x === right) && (y === 0 || y === bottom));
  const alike = (one: Cell, other: Cell): boolean =>
    tintDifference(one, other) < GRADIENT_TINT && Math.abs(one.l - other.l) < 20;
  const support = (corner: Cell): number => shareOf(border, (cell) => difference(cell, corner) < 4);
  return corners
    .filter((corner) => {
      const others = corners.filter((other) => alike(corner, other));
      // A model cropped at the waist can fill both bottom corners.
      return others.length >= 3 || (isStudioColor(corner) && others.filter(({ y }) => y === 0).length === 2);
    })
    .sort((one, other) => support(other) - support(one))[0];
}

/** Stripes and split chips look the same after a shift along some direction; a product does not. */
function isBanded(grid: Grid, isGround: (cell: Cell) => boolean): boolean {
  const shift = Math.ceil(Math.min(grid.width, grid.height) / 4);
  return [
    [shift, 0],
    [0, shift],
    [shift, shift],
    [shift, -shift],
  ].some(([dx = 0, dy = 0]) => {
    let marked = 0;
    let moved = 0;
    for (const cell of grid.cells) {
      const other = cellOf(grid, cell.x + dx, cell.y + dy);
      if (!other || (isGround(cell) && isGround(other))) continue;
      marked++;
      if (isGround(cell) !== isGround(other)) moved++;
    }
    return moved < 0.06 * marked;
  });
}

/** The part of `cells` that lies in their largest connected piece. */
function largestPiece(grid: Grid, cells: Cell[], belongs: (cell: Cell) => boolean): number {
  const seen = new Uint8Array(grid.cells.length);
  let largest = 0;
  for (const cell of cells)
    if (!seen[cell.y * grid.width + cell.x])
      largest = Math.max(largest, flood(grid, [cell], (_, to) => belongs(to), seen).length);
  return largest / cells.length;
}

export interface Backdrop {
  /** Its colour, unless it is transparent. */
  color?: Lab;
}

/** Marks the backdrop's cells as `outside`. A fabric chip fills its frame, and has none. */
export function removeBackdrop(grid: Grid): Backdrop | undefined {
  const { width, height, cells } = grid;
  const border = cells.filter(({ x, y }) => x === 0 || y === 0 || x === width - 1 || y === height - 1);
  if (border.some((cell) => cell.outside)) return {};
  const color = cornerColor(grid, border);
  if (!color) return undefined;

  const matches = (cell: Cell): boolean => Math.abs(cell.l - color.l) < FLAT_NOISE && tintDifference(cell, color) < 4;
  const continues = (from: Cell, to: Cell): boolean =>
    difference(from, to) < GRADIENT_STEP &&
    tintDifference(to, color) < GRADIENT_TINT &&
    Math.abs(to.l - color.l) < GRADIENT_LIGHTNESS;
  const isCalm = (cell: Cell): boolean =>
    difference(cell, cellOf(grid, cell.x + 1, cell.y) ?? cellOf(grid, cell.x, cell.y + 1) ?? cell) < FLAT_NOISE;
  if (shareOf(border, isCalm) < (isStudioColor(color) ? 0.5 : 0.75)) return undefined;
  const smoothBorder = border.filter((cell) => continues(cell, cell));
  const flat = color.l > 98.5 || shareOf(smoothBorder, matches) > 0.9;
  const seen = new Uint8Array(cells.length);
  const reached = flood(grid, smoothBorder, flat ? (_, to) => matches(to) : continues, seen);

  const isReached = (cell: Cell): boolean => seen[cell.y * width + cell.x] === 1;
  const rest = cells.filter((cell) => !isReached(cell));
  const restShare = rest.length / cells.length;
  const clearBorder = shareOf(border, isReached);
  const mainPiece = largestPiece(grid, rest, (cell) => !isReached(cell));
  if (isStudioColor(color)) {
    const dotted = mainPiece < 0.15 && restShare > 0.05;
    const checked = clearBorder < 0.7 && shareOf(rest, matches) * rest.length > reached.length;
    if (restShare < 0.01 || dotted || checked || (clearBorder < 0.9 && isBanded(grid, isReached))) return undefined;
  } else if (restShare < 0.08 || clearBorder < 0.7 || mainPiece < 0.45 || isBanded(grid, isReached)) {
    // A coloured ground is more often the cloth itself, so it must plainly surround one thing.
    return undefined;
  }
  for (const cell of reached) cell.outside = true;
  return { color };
}
