import { hexOf, rgb } from '../colour/color.ts';
import { labFromBytes } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import type { Cell } from './grid.ts';
import type { Group } from './groups.ts';

type Bytes = [red: number, green: number, blue: number];

/** The mean colour of the cells between two quantiles of weight. */
function meanBetween(darkestFirst: Cell[], total: number, from: number, to: number): Bytes {
  let [passed, red, green, blue] = [0, 0, 0, 0];
  for (const cell of darkestFirst) {
    const next = passed + cell.weight / total;
    const part = Math.max(0, Math.min(to, next) - Math.max(from, passed)) / (to - from);
    passed = next;
    red += part * cell.red;
    green += part * cell.green;
    blue += part * cell.blue;
  }
  return [red, green, blue];
}

const labOfBytes = ([r, g, b]: Bytes) => labFromBytes(Math.round(r), Math.round(g), Math.round(b));

export function representativeCode(group: Group, lit: boolean): string {
  const cells = group.cells.toSorted((one, other) => one.l - other.l);
  const band = (middle: number): Bytes => meanBetween(cells, group.weight, middle - 0.15, middle + 0.15);
  const shaded = ramp(labOfBytes(band(0.8)).l - labOfBytes(band(0.2)).l, 0.5, 3);
  const bytes = band(lit ? 0.35 + 0.2 * ramp(group.l, 25, 45) + 0.2 * ramp(group.l, 60, 80) : 0.5);
  const { l, a, b } = labOfBytes(bytes);
  const chroma = Math.hypot(a, b);
  const grey = (bytes[0] + bytes[1] + bytes[2]) / 3;
  const gain = 1 + shaded * (lit ? 0.7 : 0.3) * ramp(chroma, 2, 5) * ramp(chroma, 30, 10) * ramp(l, 92, 80);
  const sheen = lit ? 12 * ramp(l, 38, 28) * ramp(l, 5, 20) * ramp(chroma, 12, 4) : 0;
  const shadow = lit ? 14 * ramp(l, 78, 85) * ramp(l, 100, 92) * ramp(chroma, 12, 6) : 0;
  const channel = (byte: number): number => (grey + (byte - grey) * gain + shaded * (shadow - sheen)) / 255;
  return hexOf(rgb(channel(bytes[0]), channel(bytes[1]), channel(bytes[2])));
}
