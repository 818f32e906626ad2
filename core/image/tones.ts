import type { Lab } from '../colour/lab.ts';
import type { Cell } from './grid.ts';

const BAND = 0.3;

/**
 * The colours of some cells from darkest to lightest. The returned function gives the mean of a band of them,
 * centred on a quantile of their weight from 0.15 to 0.85.
 */
export function tonesOf(cells: Cell[]): (quantile: number) => Lab {
  // Whole units of lightness are fine enough, and spare a sort.
  const sums = new Float64Array(101 * 4);
  let total = 0;
  for (const { l, a, b, weight } of cells) {
    const at = Math.round(l) * 4;
    sums[at] = (sums[at] ?? 0) + weight;
    sums[at + 1] = (sums[at + 1] ?? 0) + weight * l;
    sums[at + 2] = (sums[at + 2] ?? 0) + weight * a;
    sums[at + 3] = (sums[at + 3] ?? 0) + weight * b;
    total += weight;
  }
  return (quantile) => {
    const [from, to] = [(quantile - BAND / 2) * total, (quantile + BAND / 2) * total];
    const mean = { l: 0, a: 0, b: 0 };
    for (let at = 0, passed = 0; at < sums.length; at += 4) {
      const weight = sums[at] ?? 0;
      const overlap = Math.min(to, passed + weight) - Math.max(from, passed);
      passed += weight;
      if (overlap <= 0) continue;
      const part = overlap / (to - from) / weight;
      mean.l += part * (sums[at + 1] ?? 0);
      mean.a += part * (sums[at + 2] ?? 0);
      mean.b += part * (sums[at + 3] ?? 0);
    }
    return mean;
  };
}
