import { cie76, type Lab } from '../colour/lab.ts';
import { removeBackdrop } from './backdrop.ts';
import { isBanded } from './bands.ts';
import { type Cell, type Grid, meanOf } from './grid.ts';
import { findPerson, isChest, type Person } from './person.ts';
import { type Box, boxOf, isChipShaped, isHalfDisc, outwards } from './silhouette.ts';

/** What a picture shows, once any backdrop is gone. */
export interface Subject {
  /** `cloth` fills the frame, a `chip` is a disc or square on a backdrop, and a `scene` has no plain backdrop. */
  kind: 'cloth' | 'chip' | 'scene' | 'object';
  cells: Cell[];
  box: Box;
  backdrop?: Lab | undefined;
  person?: Person | undefined;
}

/** Lab units. Nearer than this to the backdrop may be a shadow or a reflection, so it does not set the box. */
const FAINT = 8;
/** A cloth is much the same at its middle and its edges; a room or a street is not. */
const SCENE_CONTRAST = 8;
/** Samples a side. A picture smaller than this is a swatch. */
const SMALLEST_SCENE = 40;

function isScene(grid: Grid, box: Box): boolean {
  const [corner] = grid.cells;
  if (!corner || Math.min(grid.width, grid.height) < SMALLEST_SCENE) return false;
  const middle = meanOf(grid.cells.filter((cell) => outwards(box, cell) < 0.5));
  const edges = meanOf(grid.cells.filter((cell) => outwards(box, cell) > 0.9));
  return cie76(middle, edges) > SCENE_CONTRAST && !isBanded(grid, corner);
}

export function findSubject(grid: Grid): Subject {
  const backdrop = removeBackdrop(grid);
  const cells = grid.cells.filter((cell) => !cell.outside);
  const whole = boxOf(cells);
  if (!backdrop) return { kind: isScene(grid, whole) ? 'scene' : 'cloth', cells, box: whole };
  if (isChipShaped(cells, whole)) return { kind: 'chip', cells, box: whole };

  const { color } = backdrop;
  const frame = { left: 0, top: 0, width: grid.width, height: grid.height };
  if (color && isHalfDisc(cells, frame)) {
    for (const cell of grid.cells) cell.outside = outwards(frame, cell) > 1;
    return { kind: 'chip', cells: grid.cells.filter((cell) => !cell.outside), box: frame };
  }

  const solid = color ? cells.filter((cell) => cie76(cell, color) > FAINT) : cells;
  const box = solid.length > 0.2 * cells.length ? boxOf(solid) : whole;
  const person = findPerson(cells, box);
  if (person && color) {
    // A white top can be as bright as the backdrop, but there is no gap in a chest.
    for (const cell of grid.cells) {
      if (!cell.outside || !isChest(box, person, cell)) continue;
      cell.outside = false;
      cells.push(cell);
    }
  }
  return { kind: 'object', cells, box, backdrop: color, person };
}
