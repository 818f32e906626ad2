import { labFromCode } from '../colour/lab.ts';
import { familiesOf } from '../family/approximations.ts';
import type { Family } from '../family/families.ts';
import { removeBackdrop } from './backdrop.ts';
import { sampleGrid } from './grid.ts';
import { type Group, groupCells, heaviestFirst, merge } from './groups.ts';
import { checkPixels, type Pixels } from './pixels.ts';
import { representativeCode } from './representative.ts';
import { weighCells } from './weights.ts';

export interface ProductColor {
  code: string;
  approximations: Family[];
  /** Its part of the product, from 0 to 1. The shares add up to 1. */
  share: number;
}

const MOST_COLORS = 4;
const LEAST_SHARE = 0.1;

function mergeByFamily(groups: Group[], lit: boolean): Group[] {
  const kept: { group: Group; family: Family | undefined }[] = [];
  for (const group of groups) {
    const [family] = familiesOf(labFromCode(representativeCode(group, lit)));
    const same = kept.find((other) => other.family === family && Math.abs(other.group.l - group.l) < 30);
    if (same) merge(same.group, group);
    else kept.push({ group, family });
  }
  return kept.map(({ group }) => group).sort(heaviestFirst);
}

export function productColors(pixels: Pixels): ProductColor[] {
  checkPixels(pixels);
  const grid = sampleGrid(pixels);
  const backdrop = removeBackdrop(grid);
  const lit = backdrop !== undefined;
  const groups = mergeByFamily(groupCells(grid, weighCells(grid, backdrop)), lit);
  const weightOf = (some: Group[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  const main = groups
    .filter((group, i) => i === 0 || group.weight >= LEAST_SHARE * weightOf(groups))
    .slice(0, MOST_COLORS);
  return main.map((group) => {
    const code = representativeCode(group, lit);
    return { code, approximations: familiesOf(labFromCode(code)), share: group.weight / weightOf(main) };
  });
}
