// Beige cloth and gold have much the same mean colour. Only the metal mirrors the lamps and the dark between them.
import { type Cell, cellOf, type Grid, shareOf, weightOf } from './grid.ts';
import type { Subject } from './subject.ts';
import { tonesOf } from './tones.ts';

/** A metal has no one colour, and as a flat patch its mean is beige, so it is given the customary code. */
export const GOLD_CODE = '#d4af37';

/** Any less of the product is a buckle or a chain. */
const LEAST_PART = 0.3;
/** In lightness: the span from its dark to its bright tones, how bright those are, and the mean step between samples. */
const LEAST_SPAN = 24;
const GLINT = 78;
const LEAST_STEP = 6;
/** Glints fade towards the lamp's white, where the light parts of a yellow print or plastic keep their dye. */
const GLINT_CHROMA = 22;
/** Reflections pass through every tone between dark and bright, where stripes and checks have only the two. */
const LEAST_HALF_TONES = 0.2;
/** With more a to b than this (a hue under 78°), it is tan leather or varnished wood. */
const TAN_REDNESS = 0.21;

/** A Lab hue of 66° to 101°, since a reflection of gold in gold is redder than the metal. */
const hasGoldHue = ({ a, b }: Cell): boolean => a < 0.45 * b && a > -0.2 * b;
const isGolden = (cell: Cell): boolean => !cell.outside && cell.chroma > 8 && cell.l > 30 && hasGoldHue(cell);

/** Folds change the light slowly, and reflections abruptly. */
function meanStep(grid: Grid, golden: Cell[]): number {
  let [steps, weight] = [0, 0];
  for (const cell of golden) {
    for (const next of [cellOf(grid, cell.x + 1, cell.y), cellOf(grid, cell.x, cell.y + 1)]) {
      if (!next || !isGolden(next)) continue;
      steps += cell.weight * Math.abs(next.l - cell.l);
      weight += cell.weight;
    }
  }
  return weight && steps / weight;
}

function shinesAsGold(grid: Grid, golden: Cell[]): boolean {
  const tone = tonesOf(golden);
  const [middle, glint] = [tone(0.5), tone(0.85)];
  const [dark, bright] = [tone(0.15).l, glint.l];
  if (middle.a > TAN_REDNESS * middle.b || Math.hypot(glint.a, glint.b) > GLINT_CHROMA) return false;
  if (bright < GLINT || bright - dark < LEAST_SPAN) return false;
  const halfTones = shareOf(golden, ({ l }) => Math.abs(l - (dark + bright) / 2) < (bright - dark) / 4);
  return halfTones > LEAST_HALF_TONES && meanStep(grid, golden) > LEAST_STEP;
}

/** The cells of an object that are gold, with their glints and dark reflections. */
export function findGold(grid: Grid, { kind, cells, person }: Subject): Cell[] {
  if (kind !== 'object' || person) return [];
  const golden = cells.filter(isGolden);
  if (weightOf(golden) < LEAST_PART * weightOf(cells) || !shinesAsGold(grid, golden)) return [];
  return cells.filter((cell) => cell.chroma > 3 && hasGoldHue(cell));
}
