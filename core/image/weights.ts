import { ramp } from '../family/ramp.ts';
import type { Backdrop } from './backdrop.ts';
import { type Cell, cellOf, difference, type Grid, shareOf } from './grid.ts';
import { discountPerson } from './person.ts';
import { across, boxOf, down } from './silhouette.ts';

function isBlend(before: Cell | undefined, cell: Cell, after: Cell | undefined): boolean {
  if (!before || !after) return false;
  const span = difference(before, after);
  if (span < 20) return false;
  return Math.max(difference(before, cell), difference(cell, after)) < 0.85 * span;
}

export function weighCells(grid: Grid, backdrop: Backdrop | undefined): Cell[] {
  const cells = grid.cells.filter((cell) => !cell.outside);
  for (const cell of cells) {
    const { x, y } = cell;
    const [left, right, above, below] = [
      cellOf(grid, x - 1, y),
      cellOf(grid, x + 1, y),
      cellOf(grid, x, y - 1),
      cellOf(grid, x, y + 1),
    ];
    const rim = left?.outside || right?.outside || above?.outside || below?.outside;
    cell.weight = (rim ? 0.3 : 1) * (isBlend(left, cell, right) || isBlend(above, cell, below) ? 0.3 : 1);
  }
  if (!backdrop || !cells.length) return cells;

  const { color } = backdrop;
  const solid = color ? cells.filter((cell) => difference(cell, color) > 8) : cells;
  const box = boxOf(solid.length > 0.2 * cells.length ? solid : cells);
  const person = discountPerson(cells, box);
  if (person) {
    for (const cell of cells) cell.weight *= 1 - 0.7 * ramp(Math.abs(across(box, cell) - 0.5), 0.2, 0.45);
  }
  if (color && !person && shareOf(solid, (cell) => difference(cell, color) > 25 || cell.chroma > 12) > 0.5) {
    for (const cell of cells) cell.weight *= 1 - 0.95 * ramp(difference(cell, color), 9, 3);
  }
  if (!person) {
    // soles and shadows
    const tops = new Array<number>(grid.width).fill(-1);
    const bottoms = new Array<number>(grid.width).fill(-1);
    for (const { x, y } of cells) {
      if (tops[x] === -1) tops[x] = y;
      bottoms[x] = y;
    }
    for (const cell of cells) {
      const top = tops[cell.x] ?? 0;
      const depth = (cell.y + 0.5 - top) / ((bottoms[cell.x] ?? 0) + 1 - top);
      cell.weight *= 1 - 0.75 * ramp(depth, 0.55, 0.85);
      if (color && cell.chroma < 8 && cell.l > 55) cell.weight *= 1 - 0.7 * ramp(down(box, cell), 0.6, 0.9);
    }
  }
  for (const cell of cells) cell.weight *= 1 + 0.7 * ramp(cell.chroma, 8, 30);
  return cells;
}
