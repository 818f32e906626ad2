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
/** From 0 at the box's left to 1 at its right. */
export const across = (box: Box, cell: Cell): number => (cell.x + 0.5 - box.left) / box.width;
/** From 0 at the box's centre to 1 on the ellipse that fits it. */
export const outwards = (box: Box, cell: Cell): number =>
  2 * Math.sqrt((across(box, cell) - 0.5) ** 2 + (down(box, cell) - 0.5) ** 2);

/** Whether the cells are one half of a disc that fits the frame: a split chip whose other half matches the backdrop. */
export function isHalfDisc(cells: Cell[], frame: Box): boolean {
  const fill = cells.length / ((Math.PI / 4) * frame.width * frame.height);
  if (frame.width !== frame.height || fill < 0.4 || fill > 0.55) return false;
  if (cells.some((cell) => outwards(frame, cell) > 1.08)) return false;
  const offset = (along: typeof down): number =>
    cells.reduce((sum, cell) => sum + 2 * along(frame, cell) - 1, 0) / cells.length;
  // A half disc's centroid lies 4 / 3π of the radius from the centre.
  return Math.hypot(offset(across), offset(down)) > 0.85 * (4 / (3 * Math.PI));
}

/** Whether the cells fill a disc or a square, as a swatch does and few products do. */
export function isChipShaped(cells: Cell[], box: Box): boolean {
  if (Math.abs(box.width - box.height) > 1 + 0.08 * box.width) return false;
  const area = box.width * box.height;
  if (cells.length > 0.95 * area) return true;
  const inDisc = cells.filter((cell) => outwards(box, cell) < 1.04).length;
  return inDisc > 0.97 * cells.length && inDisc > 0.93 * (Math.PI / 4) * area;
}
