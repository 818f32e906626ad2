import { labFromCode } from '../colour/lab.ts';
import { familiesOf } from '../family/approximations.ts';
import type { Family } from '../family/families.ts';
import { findGold, GOLD_CODE } from './gold.ts';
import { sampleGrid, weightOf } from './grid.ts';
import { type Group, groupCells, isSameDye, merge } from './groups.ts';
import { type Lighting, lightingOf } from './lighting.ts';
import { checkPixels, type Pixels } from './pixels.ts';
import { representativeCode } from './representative.ts';
import { findSubject } from './subject.ts';
import { weighCells } from './weights.ts';

export interface ProductColor {
  code: string;
  approximations: Family[];
  /** Its part of the product, from 0 to 1. The shares add up to 1. */
  share: number;
}

const MOST_COLORS = 4;
/** Anything less is a logo, a button or a trim. */
const LEAST_SHARE = 0.1;
/** Within a family, only this much lightness makes a second colour, as with navy and sky blue. */
const OTHER_SHADE = 30;
/** One dye can cross into another family by this much lightness: in a hard-edged shadow, or between threads. */
const HARD_SHADOW = 20;
const WEAVE = 12;
/** Two yarns seldom share a strong hue this closely, so on a chip such tones are the light and shade of a deep weave. */
const STRONG_DYE = 25;
const RELIEF_LEEWAY = 0.1;

function mergeShades(groups: Group[], lighting: Lighting): Group[] {
  const kept: { group: Group; family: Family | undefined }[] = [];
  for (const group of groups) {
    const [family] = familiesOf(labFromCode(representativeCode(group, lighting)));
    const same = kept.find((other) => {
      const lighter = Math.abs(other.group.l - group.l);
      if (other.family === family) return lighter < OTHER_SHADE;
      const isRelief = Math.hypot(group.a, group.b) > STRONG_DYE && isSameDye(other.group, group, RELIEF_LEEWAY);
      return lighter < (lighting.modelled || isRelief ? HARD_SHADOW : WEAVE) && isSameDye(other.group, group);
    });
    if (same) merge(same.group, group);
    else kept.push({ group, family });
  }
  return kept.map(({ group }) => group);
}

/**
 * A product's own colours in a photo or a fabric chip, the main one first: not the backdrop, the shadow or the
 * model's skin. A wholly transparent picture has none.
 * @throws {TypeError | RangeError} When `pixels` is not `width` × `height` RGBA bytes.
 */
export function productColors(pixels: Pixels): ProductColor[] {
  checkPixels(pixels);
  const grid = sampleGrid(pixels);
  const subject = findSubject(grid);
  weighCells(grid, subject);
  const lighting = lightingOf(subject);
  const gold = new Set(findGold(grid, subject));
  const dyed = gold.size ? subject.cells.filter((cell) => !gold.has(cell)) : subject.cells;
  const parts = mergeShades(groupCells(grid, dyed), lighting).map((group) => ({
    code: representativeCode(group, lighting),
    weight: group.weight,
  }));
  if (gold.size) parts.push({ code: GOLD_CODE, weight: weightOf([...gold]) });
  parts.sort((one, other) => other.weight - one.weight);
  const least = LEAST_SHARE * weightOf(parts);
  const main = parts.filter(({ weight }, rank) => rank === 0 || weight >= least).slice(0, MOST_COLORS);
  return main.map(({ code, weight }) => ({
    code,
    approximations: familiesOf(labFromCode(code)),
    share: weight / weightOf(main),
  }));
}
