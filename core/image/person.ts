import { cie76, type Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import { type Cell, meanOf, shareOf } from './grid.ts';
import { across, type Box, boxOf, down } from './silhouette.ts';

export interface Person {
  /** The mean colour of the face. */
  skin: Lab;
  /** How far down the box the head ends, from 0 to 1. */
  chin: number;
  /** The garment is too like the skin to tell them apart by colour. */
  inSkinColor: boolean;
}

/** Bands of the box that hold the head and the chest, whether the model is cropped at the hips or the knees. */
const CROWN = 0.1;
const HEAD = 0.25;
const CHEST_FROM = 0.35;
const CHEST_TO = 0.7;
const HEAD_HEIGHT_TO_WIDTH = 1.5;
/** How far one person's skin strays from their face, in a and b over L + 16, which shade leaves unchanged. */
const SKIN_SPREAD = 0.17;
/** Lab units from the colour of the chest. */
const OTHER_GARMENT = 30;
const IGNORED = 0.02;

/** Skin of every tone has a Lab hue of about 25° to 75° and a moderate chroma. So do wood, cork and tan leather. */
export function couldBeSkin({ l, a, b, chroma }: Cell): boolean {
  return l > 18 && l < 90 && chroma > 10 && chroma < 52 && b > 0.45 * a && b < 3.5 * a;
}

function isSkinOf(skin: Lab, cell: Cell): boolean {
  const a = cell.a / (cell.l + 16) - skin.a / (skin.l + 16);
  const b = cell.b / (cell.l + 16) - skin.b / (skin.l + 16);
  return couldBeSkin(cell) && a * a + b * b < SKIN_SPREAD ** 2;
}

/** Finds a model by a narrow, skin-coloured head above a wider body. */
export function findPerson(cells: Cell[], box: Box): Person | undefined {
  if (box.height < 0.9 * box.width) return undefined;
  const head = cells.filter((cell) => down(box, cell) < HEAD);
  const crown = head.filter((cell) => down(box, cell) < CROWN);
  const chest = cells.filter((cell) => down(box, cell) > CHEST_FROM && down(box, cell) < CHEST_TO);
  const face = head.filter(couldBeSkin);
  const narrow = head.length / HEAD < (0.8 * chest.length) / (CHEST_TO - CHEST_FROM);
  if (!narrow || !crown.length || face.length < 0.12 * head.length) return undefined;

  const middle = (some: Cell[]): number => some.reduce((sum, cell) => sum + across(box, cell), 0) / some.length;
  if (Math.abs(middle(face) - middle(chest)) > 0.2) return undefined;
  const skin = meanOf(face);
  // Without hair, a shape that is skin-coloured all over is a tan boot or bag.
  const hasHair = shareOf(crown, (cell) => cell.l < skin.l - 22) > 0.2;
  if (!hasHair && shareOf(chest, couldBeSkin) > 0.45) return undefined;
  return {
    skin,
    chin: Math.min(1 / 3, (HEAD_HEIGHT_TO_WIDTH * boxOf(crown).width) / box.height),
    inSkinColor: shareOf(chest, (cell) => isSkinOf(skin, cell)) > 0.6,
  };
}

/** The waist is nearly three heads down, and the hips nearly four. */
const waistOf = (chin: number): number => Math.min(0.62, chin * 2.7);
const hipsOf = (chin: number): number => Math.min(0.8, chin * 3.6);

export function isChest(box: Box, { chin }: Person, cell: Cell): boolean {
  return down(box, cell) > chin && down(box, cell) < waistOf(chin) && Math.abs(across(box, cell) - 0.5) < 0.2;
}

/** Discounts a model's head and bare skin, the arms, and whatever is worn below the waist. */
export function weighOnPerson(cells: Cell[], box: Box, person: Person): void {
  const { skin, chin, inSkinColor } = person;
  const top = meanOf(cells.filter((cell) => isChest(box, person, cell)));
  for (const cell of cells) {
    const depth = down(box, cell);
    if (depth < chin || (!inSkinColor && isSkinOf(skin, cell))) cell.weight *= IGNORED;
    if (depth > waistOf(chin) && cie76(cell, top) > OTHER_GARMENT) cell.weight *= IGNORED;
    cell.weight *= 1 - 0.96 * ramp(depth, waistOf(chin), hipsOf(chin));
    cell.weight *= 1 - 0.7 * ramp(Math.abs(across(box, cell) - 0.5), 0.2, 0.45);
  }
}
