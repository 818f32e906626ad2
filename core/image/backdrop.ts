import { cie76, type Lab } from '../colour/lab.ts';
import { isBanded } from './bands.ts';
import { type Cell, cellOf, flood, type Grid, shareOf } from './grid.ts';
import { boxOf, isChipShaped } from './silhouette.ts';

export interface Backdrop {
  /** Its colour, unless it is transparent. */
  color?: Lab;
}

/** Lab units. A cut-out's backdrop is one colour but for JPEG noise; anything more may be a white product. */
const FLAT_NOISE = 1.6;
const FLAT_TINT = 4;
/** A photographed backdrop changes by at most a step between samples, and by these amounts overall. */
const GRADIENT_STEP = 2.6;
const GRADIENT_TINT = 7;
const GRADIENT_LIGHTNESS = 32;

const tintDifference = (one: Lab, other: Lab): number => Math.sqrt((one.a - other.a) ** 2 + (one.b - other.b) ** 2);
const isStudioColor = ({ l, chroma }: Cell): boolean => l > 60 && chroma < 10;
const matches = (cell: Lab, color: Lab): boolean =>
  Math.abs(cell.l - color.l) < FLAT_NOISE && tintDifference(cell, color) < FLAT_TINT;
const couldFadeTo = (cell: Lab, color: Lab): boolean =>
  Math.abs(cell.l - color.l) < GRADIENT_LIGHTNESS && tintDifference(cell, color) < GRADIENT_TINT;

/** Of the corners whose colour reaches round the picture, the one that most of the border shares. */
function backdropCorner({ width, height }: Grid, border: Cell[]): Cell | undefined {
  const corners = border.filter(({ x, y }) => (x === 0 || x === width - 1) && (y === 0 || y === height - 1));
  const support = (corner: Cell): number => shareOf(border, (cell) => matches(cell, corner));
  return corners
    .filter((corner) => {
      const alike = corners.filter((other) => couldFadeTo(other, corner));
      // A model cropped at the waist can fill both bottom corners.
      return alike.length >= 3 || (isStudioColor(corner) && alike.filter(({ y }) => y === 0).length === 2);
    })
    .sort((one, other) => support(other) - support(one))[0];
}

/** Paper is smooth where cloth has a weave. */
function smoothShare(grid: Grid, border: Cell[]): number {
  return shareOf(border, (cell) => {
    const next =
      cell.y === 0 || cell.y === grid.height - 1 ? cellOf(grid, cell.x + 1, cell.y) : cellOf(grid, cell.x, cell.y + 1);
    return cie76(cell, next ?? cell) < FLAT_NOISE;
  });
}

/** The share of the cells not yet `seen` that lie in their largest connected piece. */
function largestPiece(grid: Grid, rest: Cell[], seen: Uint8Array): number {
  let largest = 0;
  for (const cell of rest)
    if (!seen[cell.y * grid.width + cell.x]) largest = Math.max(largest, flood(grid, [cell], () => true, seen).length);
  return largest / rest.length;
}

/** Whether what a flood from the border reached surrounds a product, rather than being the ground of a cloth. */
function surroundsProduct(grid: Grid, border: Cell[], color: Cell, reached: Uint8Array): boolean {
  const isReached = ({ x, y }: Cell): boolean => reached[y * grid.width + x] === 1;
  const rest = grid.cells.filter((cell) => !isReached(cell));
  const restShare = rest.length / grid.cells.length;
  const clearBorder = shareOf(border, isReached);
  if (restShare < 0.01 || (clearBorder < 0.95 && isBanded(grid, color))) return false;
  if (isChipShaped(rest, boxOf(rest)) && restShare > 0.3 && restShare < 0.9) return true;
  const mainPiece = largestPiece(grid, rest, reached.slice());
  // A coloured ground is more often the cloth itself, so it must plainly surround one thing.
  if (!isStudioColor(color)) return restShare > 0.08 && clearBorder > 0.7 && mainPiece > 0.45;
  const dotted = mainPiece < 0.12 && restShare > 0.05;
  const checked = clearBorder < 0.7 && shareOf(rest, (cell) => matches(cell, color)) * restShare > 1 - restShare;
  return !dotted && !checked;
}

/** Marks the backdrop's cells as `outside`. A fabric chip fills its frame, and has none. */
export function removeBackdrop(grid: Grid): Backdrop | undefined {
  const { width, height, cells } = grid;
  const border = cells.filter(({ x, y }) => x === 0 || y === 0 || x === width - 1 || y === height - 1);
  if (border.some((cell) => cell.outside)) return {};
  const color = backdropCorner(grid, border);
  if (!color || smoothShare(grid, border) < (isStudioColor(color) ? 0.5 : 0.75)) return undefined;

  const seeds = border.filter((cell) => couldFadeTo(cell, color));
  const cutOut = shareOf(seeds, (cell) => matches(cell, color)) > (color.l > 98.5 ? 0.5 : 0.9);
  const canStep = (from: Cell, to: Cell): boolean =>
    cutOut ? matches(to, color) : cie76(from, to) < GRADIENT_STEP && couldFadeTo(to, color);
  const reached = new Uint8Array(cells.length);
  const backdrop = flood(grid, seeds, canStep, reached);
  if (!surroundsProduct(grid, border, color, reached)) return undefined;
  for (const cell of backdrop) cell.outside = true;
  return { color };
}
