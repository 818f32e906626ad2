import { cie76, type Lab } from '../colour/lab.ts';
import { type Cell, cellOf, type Grid } from './grid.ts';

/** Cells of one colour. `l`, `a` and `b` are their weighted mean. */
export interface Group extends Lab {
  weight: number;
  cells: Cell[];
}

/** Lab units: the size of a bin, and how far apart two groups start. */
const BIN = 5;
const SEED_DISTANCE = 10;
const MOST_SEEDS = 16;
/** Lightness counts for less than hue, since shade changes it most. */
const LIGHTNESS_WEIGHT = 0.6;
/** Two groups fade into each other when the step between their touching cells is less than this part of their distance. */
const SOFT_EDGE = 0.85;
/** Shade spans at most this much lightness from the main tone, so that no chain of greys joins white to black. */
const DEEPEST_SHADE = 38;

/** Shade scales L + 16, a and b alike, so their ratios name the dye. The offset is larger, to calm noise near black. */
function dyeOf({ l, a, b }: Lab): Lab {
  const scale = 90 / (l + 35);
  return { l: LIGHTNESS_WEIGHT * l, a: a * scale, b: b * scale };
}

function absorb(group: Group, { l, a, b, weight }: Lab & { weight: number }): void {
  group.weight += weight;
  const part = weight / group.weight;
  group.l += (l - group.l) * part;
  group.a += (a - group.a) * part;
  group.b += (b - group.b) * part;
}

export function merge(group: Group, other: Group): void {
  absorb(group, other);
  for (const cell of other.cells) group.cells.push(cell);
}

const emptyGroup = (): Group => ({ l: 0, a: 0, b: 0, weight: 0, cells: [] });
const heaviestFirst = (one: Group, other: Group): number => other.weight - one.weight;

function binsOf(cells: Cell[]): Group[] {
  const bins = new Map<number, Group>();
  for (const cell of cells) {
    const key = (Math.round(cell.l / BIN) << 16) | (Math.round(cell.a / BIN + 64) << 8) | Math.round(cell.b / BIN + 64);
    const bin = bins.get(key);
    if (bin) {
      absorb(bin, cell);
      bin.cells.push(cell);
    } else {
      // A noisy picture has thousands of bins of one cell, and a push to an empty array would reserve room for many.
      bins.set(key, { l: cell.l, a: cell.a, b: cell.b, weight: cell.weight, cells: [cell] });
    }
  }
  return [...bins.values()].sort(heaviestFirst);
}

function nearest(seeds: Lab[], dye: Lab): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < seeds.length; i++) {
    const { l, a, b } = seeds[i] as Lab;
    const distance = (l - dye.l) ** 2 + (a - dye.a) ** 2 + (b - dye.b) ** 2;
    if (distance >= least) continue;
    best = i;
    least = distance;
  }
  return best;
}

/** The heaviest bins that are well apart become seeds, and every bin joins the nearest. */
function tightGroups(cells: Cell[]): Group[] {
  const bins = binsOf(cells);
  const dyes = bins.map(dyeOf);
  const seeds: Lab[] = [];
  for (const dye of dyes)
    if (seeds.length < MOST_SEEDS && seeds.every((seed) => cie76(seed, dye) > SEED_DISTANCE)) seeds.push(dye);
  const groups = seeds.map(emptyGroup);
  for (const [i, dye] of dyes.entries()) merge(groups[nearest(seeds, dye)] as Group, bins[i] as Group);
  return groups.sort(heaviestFirst);
}

/** Returns the mean step in colour where two groups touch, by their indexes; infinite where they hardly do. */
function edgesBetween(grid: Grid, groups: Group[]): (one: number, other: number) => number {
  const pairOf = (one: number, other: number): number => Math.min(one, other) * MOST_SEEDS + Math.max(one, other);
  const touches = new Float64Array(MOST_SEEDS ** 2);
  const steps = new Float64Array(MOST_SEEDS ** 2);
  const meet = (cell: Cell, other: Cell | undefined): void => {
    if (!other || cell.group < 0 || other.group < 0 || other.group === cell.group) return;
    const pair = pairOf(cell.group, other.group);
    touches[pair] = (touches[pair] ?? 0) + 1;
    steps[pair] = (steps[pair] ?? 0) + cie76(cell, other);
  };
  for (const [index, group] of groups.entries()) for (const cell of group.cells) cell.group = index;
  for (const cell of grid.cells) {
    meet(cell, cellOf(grid, cell.x + 1, cell.y));
    meet(cell, cellOf(grid, cell.x, cell.y + 1));
  }
  return (one, other) => {
    const met = touches[pairOf(one, other)] ?? 0;
    return met > 3 ? (steps[pairOf(one, other)] ?? 0) / met : Number.POSITIVE_INFINITY;
  };
}

/** A strong dye varies more between light and shade than a weak one: by `leeway` times its chroma. */
export function isSameDye(one: Lab, other: Lab, leeway = 0.45): boolean {
  const [first, second] = [dyeOf(one), dyeOf(other)];
  return (
    Math.hypot(first.a - second.a, first.b - second.b) <
    6 + leeway * Math.min(Math.hypot(one.a, one.b), Math.hypot(other.a, other.b))
  );
}

/** Groups cells by colour, heaviest first. Tones of one dye that fade into each other are one group; stripes are not. */
export function groupCells(grid: Grid, cells: Cell[]): Group[] {
  const tight = tightGroups(cells);
  const stepBetween = edgesBetween(grid, tight);
  const waiting = new Map(tight.entries());
  const groups: Group[] = [];
  for (const [index, main] of waiting) {
    waiting.delete(index);
    const tones = new Map([[index, main]]);
    for (const [i, tone] of tones) {
      for (const [j, other] of waiting) {
        const fades = stepBetween(i, j) < SOFT_EDGE * cie76(tone, other);
        if (!fades || !isSameDye(tone, other) || Math.abs(other.l - main.l) > DEEPEST_SHADE) continue;
        waiting.delete(j);
        tones.set(j, other);
      }
    }
    const group = emptyGroup();
    for (const tone of tones.values()) merge(group, tone);
    groups.push(group);
  }
  return groups.sort(heaviestFirst);
}
