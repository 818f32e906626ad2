import { ramp } from '../family/ramp.ts';
import { type Cell, shareOf } from './grid.ts';
import { type Box, boxOf, down } from './silhouette.ts';

/** Skin of every tone has a Lab hue of about 25° to 75° and a moderate chroma; it differs mostly in lightness. */
export function couldBeSkin({ l, a, b, chroma }: Cell): boolean {
  return l > 18 && l < 90 && chroma > 10 && chroma < 52 && b > 0.45 * a && b < 3.5 * a;
}

/** Discounts a model's head, bare skin and other garments. Returns whether there is a model. */
export function discountPerson(cells: Cell[], box: Box): boolean {
  const head = cells.filter((cell) => down(box, cell) < 0.25);
  const torso = cells.filter((cell) => down(box, cell) > 0.35 && down(box, cell) < 0.7);
  if (box.height < 0.9 * box.width || !head.length || !torso.length) return false;
  const face = head.filter(couldBeSkin);
  const narrow = head.length / 0.25 < (0.7 * torso.length) / 0.35;
  if (!narrow || face.length < 0.15 * head.length) return false;

  const tone = (cell: Cell): [number, number] => [cell.a / (cell.l + 16), cell.b / (cell.l + 16)];
  let [a, b] = [0, 0];
  for (const cell of face) {
    a += tone(cell)[0] / face.length;
    b += tone(cell)[1] / face.length;
  }
  const isSkin = (cell: Cell): boolean => couldBeSkin(cell) && Math.hypot(tone(cell)[0] - a, tone(cell)[1] - b) < 0.17;
  const bare = shareOf(torso, isSkin) < 0.6;
  const crown = head.filter((cell) => down(box, cell) < 0.1);
  const faceLightness = face.reduce((sum, { l }) => sum + l, 0) / face.length;
  const hair = shareOf(crown, (cell) => cell.l < faceLightness - 22) > 0.2;
  const middle = (some: Cell[]): number => some.reduce((sum, { x }) => sum + x, 0) / some.length;
  if (Math.abs(middle(face) - middle(torso)) > 0.17 * box.width) return false;
  if (!hair && shareOf(torso, couldBeSkin) > 0.45) return false;
  const headBox = boxOf(crown);
  const heads = box.height / (1.35 * headBox.width);
  const chin = Math.min(0.33, 1.1 / heads);
  for (const cell of cells) {
    const depth = down(box, cell);
    if (depth < chin || (bare && isSkin(cell))) cell.weight *= 0.02;
    else cell.weight *= 1 - 0.85 * ramp(depth, Math.min(0.7, chin * 3), Math.min(0.9, chin * 4));
  }
  return true;
}
