import { type Bound, halfHueGap } from './bound.ts';
import { fillLayer, type Grid } from './grid.ts';
import { LAYER_BLUR } from './layers.ts';
import type { Probe } from './probe.ts';

/**
 * Puts in `grid.candidates` each point whose floor (its lower bound) is within `ceiling`, a squared distance, and the
 * floor itself in `grid.floors`. Returns how many there are. No term of a floor is negative, so a cell can be passed
 * over when its gap in chroma, alone or with its gap in lightness or in hue, is already too much.
 */
export function findCandidates(grid: Grid, probe: Probe, bound: Bound, ceiling: number): number {
  const { layerHeight, ringScale, rings, layers, points, candidates, floors } = grid;
  const { l, a, b, chroma } = probe;
  const { lightness: lightnessWeight, chroma: chromaWeight, hue: hueWeight } = bound;
  const chromaReach = Math.sqrt(ceiling / chromaWeight);
  const leastChroma = chroma > chromaReach ? chroma - chromaReach : 0;
  const lastRing = Math.min((Math.sqrt(chroma + chromaReach) * ringScale) | 0, rings.length - 2);
  const ringArea = 1 / (ringScale * ringScale);
  const turns = probe.hue / (2 * Math.PI);

  let count = 0;
  for (let ring = (Math.sqrt(leastChroma) * ringScale) | 0; ring <= lastRing; ring++) {
    const inner = ring * ring * ringArea;
    const outer = (ring + 1) * (ring + 1) * ringArea;
    const gap = inner > chroma ? inner - chroma : outer < chroma ? chroma - outer : 0;
    // Only rounding can make this negative.
    const room = Math.abs(ceiling - chromaWeight * gap * gap);

    const firstCell = rings[ring] as number;
    const sectors = (rings[ring + 1] as number) - firstCell;
    // ΔH = 2·√(C_q·C_p)·sin(Δh/2).
    const sine = Math.sqrt(room / (4 * hueWeight * chroma * Math.max(inner, leastChroma)));
    const hueReach = halfHueGap(sine) / Math.PI;
    // Counted from a turn earlier, so that nothing is negative.
    const before = ((turns + 1 - hueReach) * sectors) | 0;
    const width = Math.min((((turns + 1 + hueReach) * sectors) | 0) + 1 - before, sectors);
    const firstSector = before % sectors;

    const lightnessReach = Math.sqrt(room / lightnessWeight) + LAYER_BLUR;
    const lastLayer = Math.min(((l + lightnessReach) / layerHeight) | 0, layers.length - 1);
    for (let layer = Math.max(((l - lightnessReach) / layerHeight) | 0, 0); layer <= lastLayer; layer++) {
      const starts = layers[layer] ?? fillLayer(grid, layer);
      // Sectors that go past hue 0 make a second run.
      for (let from = firstSector, to = from + width; to > 0; from = 0, to -= sectors) {
        const end = starts[firstCell + Math.min(to, sectors)] as number;
        for (let point = starts[firstCell + from] as number; point < end; point++) {
          const deltaL = (points[point * 4] as number) - l;
          const deltaA = (points[point * 4 + 1] as number) - a;
          const deltaB = (points[point * 4 + 2] as number) - b;
          const deltaC = (points[point * 4 + 3] as number) - chroma;
          const floor =
            lightnessWeight * deltaL * deltaL +
            chromaWeight * deltaC * deltaC +
            hueWeight * (deltaA * deltaA + deltaB * deltaB - deltaC * deltaC);
          if (floor > ceiling) continue;
          candidates[count] = point;
          floors[count++] = floor;
        }
      }
    }
  }
  return count;
}
