import type { Cell } from './grid.ts';

/** The box round some cells. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function boxOf(cells: Cell[]): Box {
  let [left, top, right, bottom] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 0, 0];
  for (const { x, y } of cells) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** From 0 at the box's top to 1 at its bottom. */
export const down = (box: Box, cell: Cell): number => (cell.y + 0.5 - box.top) / box.height;
export const across = (box: Box, cell: Cell): number => (cell.x + 0.5 - box.left) / box.width;
