import type { Lab } from '../colour/lab.ts';
import { type Cell, cellOf, difference, type Grid } from './grid.ts';

/** Cells of one colour. `l`, `a` and `b` are their weighted mean. */
export interface Group extends Lab {
  weight: number;
  cells: Cell[];
}

const MOST_GROUPS = 10;
const LIGHTNESS_WEIGHT = 0.6;

/** Shade scales L + 16, a and b alike, so their ratios name the dye. The offset is larger, to calm noise near black. */
const dye = (value: number, l: number): number => (value * 90) / (l + 35);

function dyeDifference(one: Lab, other: Lab): number {
  return Math.sqrt((dye(one.a, one.l) - dye(other.a, other.l)) ** 2 + (dye(one.b, one.l) - dye(other.b, other.l)) ** 2);
}

function apart(one: Lab, other: Lab): number {
  return Math.sqrt(dyeDifference(one, other) ** 2 + (LIGHTNESS_WEIGHT * (one.l - other.l)) ** 2);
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
export const heaviestFirst = (one: Group, other: Group): number => other.weight - one.weight;

function binsOf(cells: Cell[]): Group[] {
  const bins = new Map<number, Group>();
  for (const cell of cells) {
    const key = (Math.round(cell.l / 6) << 16) | (Math.round(cell.a / 5 + 64) << 8) | Math.round(cell.b / 5 + 64);
    const bin = bins.get(key) ?? emptyGroup();
    if (!bin.weight) bins.set(key, bin);
    absorb(bin, cell);
    bin.cells.push(cell);
  }
  return [...bins.values()].sort(heaviestFirst);
}

function tightGroups(cells: Cell[]): Group[] {
  const bins = binsOf(cells);
  const seeds: Group[] = [];
  for (const bin of bins) if (seeds.length < 16 && seeds.every((seed) => apart(seed, bin) > 10)) seeds.push(bin);
  const groups = seeds.map(emptyGroup);
  for (const bin of bins) {
    const distances = seeds.map((seed) => apart(seed, bin));
    merge(groups[distances.indexOf(Math.min(...distances))] as Group, bin);
  }
  return groups.sort(heaviestFirst);
}

export function groupCells(grid: Grid, cells: Cell[]): Group[] {
  const groups = tightGroups(cells);
  const count = groups.length;
  for (const [index, group] of groups.entries()) for (const cell of group.cells) cell.group = index;
  const touches = new Float64Array(count * count);
  const steps = new Float64Array(count * count);
  const meet = (cell: Cell, other: Cell | undefined): void => {
    if (!other || other.group < 0 || other.group === cell.group) return;
    const pair = Math.min(cell.group, other.group) * count + Math.max(cell.group, other.group);
    touches[pair] = (touches[pair] ?? 0) + 1;
    steps[pair] = (steps[pair] ?? 0) + difference(cell, other);
  };
  for (const cell of cells) {
    meet(cell, cellOf(grid, cell.x + 1, cell.y));
    meet(cell, cellOf(grid, cell.x, cell.y + 1));
  }
  const means = groups.map(({ l, a, b }) => ({ l, a, b }));
  const owners = groups.map((_, index) => index);
  const sameCloth = (i: number, j: number): boolean => {
    const [one, other] = [means[i] as Lab, means[j] as Lab];
    const pair = Math.min(i, j) * count + Math.max(i, j);
    const met = touches[pair] ?? 0;
    const soft = met > 3 && (steps[pair] ?? 0) / met < 0.85 * difference(one, other);
    const chroma = Math.min(Math.hypot(one.a, one.b), Math.hypot(other.a, other.b));
    return soft && dyeDifference(one, other) < 6 + 0.45 * chroma;
  };
  const result: Group[] = [];
  for (const [i, group] of groups.entries()) {
    if (owners[i] !== i) continue;
    const members = [i];
    for (const member of members)
      for (let j = i + 1; j < count; j++) {
        if (owners[j] !== j || !sameCloth(member, j) || Math.abs((means[j] as Lab).l - (means[i] as Lab).l) > 38)
          continue;
        owners[j] = i;
        members.push(j);
        merge(group, groups[j] as Group);
      }
    result.push(group);
  }
  return result.sort(heaviestFirst).slice(0, MOST_GROUPS);
}
