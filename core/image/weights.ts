// How much each cell says about the product's colour. The factors are judgements of how often such a cell misleads.
import { cie76, type Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import { type Cell, cellOf, flood, type Grid, shareOf } from './grid.ts';
import { couldBeSkin, weighOnPerson } from './person.ts';
import { type Box, down, outwards } from './silhouette.ts';
import type { Subject } from './subject.ts';

/** A pixel on an edge is a mixture of two colours, and neither of them. */
const MIXED = 0.3;
/** Insoles, heels, wooden legs and bare limbs. A product that is tan all over is discounted evenly, so stays tan. */
const SKIN_OR_WOOD = 0.6;
/** People name a thing for its colour rather than for its black, white or grey parts. */
const COLORFUL = 1.7;
/** Lab units between samples: steeper than this is an edge. */
const SHADOW_STEP = 7;

function isBetween(before: Cell | undefined, cell: Cell, after: Cell | undefined): boolean {
  if (!before || !after) return false;
  if (before.outside || after.outside) return true;
  const span = cie76(before, after);
  return span > 20 && Math.max(cie76(before, cell), cie76(cell, after)) < 0.85 * span;
}

function isMixed(grid: Grid, cell: Cell): boolean {
  const { x, y } = cell;
  return (
    isBetween(cellOf(grid, x - 1, y), cell, cellOf(grid, x + 1, y)) ||
    isBetween(cellOf(grid, x, y - 1), cell, cellOf(grid, x, y + 1))
  );
}

/** A product much like its backdrop cannot be told from its own shadow, or from the gaps in it. */
function standsOut(cells: Cell[], backdrop: Lab): boolean {
  const visible = cells.filter((cell) => cie76(cell, backdrop) > 3);
  return shareOf(visible, (cell) => cie76(cell, backdrop) > 25 || cell.chroma > 12) > 0.4;
}

/** Shadows and reflections lie low, and fade into the backdrop with no edge. */
function discountShadows(grid: Grid, box: Box, backdrop: Lab): void {
  const fades = (from: Cell, to: Cell): boolean =>
    down(box, to) > 0.5 &&
    cie76(from, to) < SHADOW_STEP &&
    Math.abs(to.a - backdrop.a) + Math.abs(to.b - backdrop.b) < 10 &&
    to.l > backdrop.l - 50;
  for (const cell of flood(
    grid,
    grid.cells.filter(({ outside }) => outside),
    fades,
  ))
    cell.weight *= 0.1;
}

/** The backdrop shows through handles and between straps. */
function discountHoles(cells: Cell[], backdrop: Lab): void {
  for (const cell of cells) cell.weight *= 1 - 0.95 * ramp(cie76(cell, backdrop), 6, 2);
}

const isPale = ({ l, chroma }: Cell): boolean => chroma < 8 && l > 55;

/** The foot of each column is a sole, a leg or a shadow. */
function discountUnderside(grid: Grid, { cells, box, backdrop }: Subject): void {
  const tops = new Int16Array(grid.width).fill(-1);
  const bottoms = new Int16Array(grid.width);
  const upperEnds = new Int16Array(grid.width);
  for (const cell of cells) {
    const { x, y } = cell;
    if (!isPale(cell)) upperEnds[x] = y + 1;
    if (tops[x] === -1) tops[x] = y;
    bottoms[x] = y + 1;
  }
  for (const cell of cells) {
    const top = tops[cell.x] ?? 0;
    const bottom = bottoms[cell.x] ?? 0;
    cell.weight *= 1 - 0.75 * ramp((cell.y + 0.5 - top) / (bottom - top), 0.55, 0.85);
    if (!backdrop || !isPale(cell)) continue;
    // A reflection makes the box taller, so the foot is also found as the pale run under a coloured upper.
    const upperEnd = upperEnds[cell.x] ?? 0;
    const underUpper = cell.y >= upperEnd && upperEnd - top >= 0.25 * (bottom - top) && box.width > box.height;
    cell.weight *= 1 - 0.8 * (underUpper ? 1 : ramp(down(box, cell), 0.6, 0.9));
  }
}

/** A tall figure that the frame cuts off at the top is a model's legs, under the hem of another garment. */
function isLowerBody({ cells, box }: Subject): boolean {
  return box.height > 1.3 * box.width && cells.filter(({ y }) => y === 0).length > 0.5 * box.width;
}

/** Trousers, shorts and skirts all cover the band between the hem above and the knees. */
function weighLowerBody(cells: Cell[], box: Box): void {
  for (const cell of cells)
    cell.weight *= (1 - 0.97 * ramp(down(box, cell), 0.35, 0.2)) * (1 - 0.9 * ramp(down(box, cell), 0.7, 0.9));
}

function weighObject(grid: Grid, subject: Subject): void {
  const { cells, box, backdrop, person } = subject;
  if (person) {
    weighOnPerson(cells, box, person);
    return;
  }
  if (isLowerBody(subject)) {
    weighLowerBody(cells, box);
    return;
  }
  if (backdrop && standsOut(cells, backdrop)) {
    discountHoles(cells, backdrop);
    discountShadows(grid, box, backdrop);
  }
  discountUnderside(grid, subject);
}

/** A dark dye cannot reach the chroma of a light one, yet navy is as much a colour as sky blue. */
const strengthOf = ({ l, chroma }: Cell): number => chroma * (1 + 0.6 * ramp(l, 50, 20));

/** Sets every cell's `weight` above 0. Swatches keep their true proportions. */
export function weighCells(grid: Grid, subject: Subject): void {
  const { kind, cells, box, person } = subject;
  for (const cell of cells) {
    cell.weight = isMixed(grid, cell) ? MIXED : 1;
    // A chip's rim is often an outline or a selection ring.
    if (kind === 'chip') cell.weight *= 1 - 0.97 * ramp(outwards(box, cell), 0.65, 0.8);
    if (kind === 'scene') cell.weight *= 1 - 0.95 * ramp(outwards(box, cell), 0.3, 0.9);
    if (kind === 'scene' || kind === 'object')
      cell.weight *= couldBeSkin(cell) && !person ? SKIN_OR_WOOD : 1 + (COLORFUL - 1) * ramp(strengthOf(cell), 8, 30);
  }
  if (kind === 'object') weighObject(grid, subject);
}
