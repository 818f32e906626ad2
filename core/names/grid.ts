import { labFromBytes, lightnessFromBytes } from '../colour/lab.ts';
import { type Probe, probeOf } from './probe.ts';

/**
 * A list's colours, bucketed in Lab by layers of lightness, rings of chroma and sectors of hue. Rings widen outwards,
 * as CIEDE2000's tolerance does, so what is near a colour lies in a few cells. Neighbouring sectors are one run of
 * `points`. A layer is filled in when a search first reaches it, so a first answer needs only a tenth of the work.
 */
export interface Grid {
  codes: Uint32Array;
  /** About how far a colour is from its neighbours, compared with a list of 32,000. */
  spacing: number;
  layerHeight: number;
  /** A colour's ring is √chroma times this, rounded down. */
  ringScale: number;
  /** Each ring's first cell in a layer, and then the number of cells. */
  rings: Int32Array;
  /** For each layer that is filled in: where each cell's points start, and then where the last one ends. */
  layers: (Int32Array | undefined)[];
  /** Chains through each layer's places in the list, ending in -1. */
  firstInLayer: Int32Array;
  nextInLayer: Int32Array;
  /** How many points are filled in. */
  filled: number;
  /** L, a, b and chroma of each point. */
  points: Float64Array;
  /** Each point's place in the list. */
  places: Int32Array;
  /** Working space for one search at a time. */
  candidates: Int32Array;
  floors: Float64Array;
}

/** Blue's, rounded up. */
const MOST_CHROMA = 134;

// The quickest sizes for 32,000 names in test/bench/names.bench.ts. They affect only speed.
const TUNED_SIZE = 32_000;
const LAYER_HEIGHT = 3;
const RING_SCALE = 1.4;
const SECTOR_WIDTH = 2.2;

function layOutRings(ringScale: number, sectorWidth: number): Int32Array {
  const rings = new Int32Array(Math.floor(Math.sqrt(MOST_CHROMA) * ringScale) + 2);
  for (let ring = 1; ring < rings.length; ring++) {
    const chroma = ((ring - 0.5) / ringScale) ** 2;
    rings[ring] =
      (rings[ring - 1] as number) + Math.ceil((2 * Math.PI * chroma) / (sectorWidth * (1 + 0.015 * chroma)));
  }
  return rings;
}

function chainLayers(codes: Uint32Array, layerHeight: number, first: Int32Array, next: Int32Array): void {
  for (let place = 0; place < codes.length; place++) {
    const code = codes[place] as number;
    const layer = (lightnessFromBytes(code >> 16, (code >> 8) & 255, code & 255) / layerHeight) | 0;
    next[place] = first[layer] as number;
    first[layer] = place;
  }
}

/** `codes` are `0xrrggbb`. Time and memory are in proportion to their number. */
export function buildGrid(codes: Uint32Array): Grid {
  const spacing = Math.cbrt(TUNED_SIZE / codes.length);
  const layerHeight = LAYER_HEIGHT * spacing;
  const ringScale = RING_SCALE / spacing;
  const firstInLayer = new Int32Array(Math.ceil(101 / layerHeight)).fill(-1);
  const nextInLayer = new Int32Array(codes.length);
  chainLayers(codes, layerHeight, firstInLayer, nextInLayer);
  return {
    codes,
    spacing,
    layerHeight,
    ringScale,
    rings: layOutRings(ringScale, SECTOR_WIDTH * spacing),
    layers: Array.from(firstInLayer, () => undefined),
    firstInLayer,
    nextInLayer,
    filled: 0,
    points: new Float64Array(codes.length * 4),
    places: new Int32Array(codes.length),
    candidates: new Int32Array(codes.length),
    floors: new Float64Array(codes.length),
  };
}

/** Sorts a layer's colours into their cells, by counting, and returns the cells' starts. */
export function fillLayer(grid: Grid, layer: number): Int32Array {
  const { codes, rings, ringScale, nextInLayer, points, places } = grid;
  const starts = new Int32Array((rings.at(-1) as number) + 1);
  const members: { place: number; cell: number; probe: Probe }[] = [];
  for (let place = grid.firstInLayer[layer] as number; place >= 0; place = nextInLayer[place] as number) {
    const code = codes[place] as number;
    const probe = probeOf(labFromBytes(code >> 16, (code >> 8) & 255, code & 255));
    const ring = (Math.sqrt(probe.chroma) * ringScale) | 0;
    const sectors = (rings[ring + 1] as number) - (rings[ring] as number);
    const cell = (rings[ring] as number) + ((((probe.hue / (2 * Math.PI)) * sectors) | 0) % sectors);
    starts[cell] = (starts[cell] as number) + 1;
    members.push({ place, cell, probe });
  }
  for (let cell = 0; cell < starts.length; cell++) {
    grid.filled += starts[cell] as number;
    starts[cell] = grid.filled;
  }
  // Each cell now points at its end. Filling it backwards leaves it pointing at its start.
  for (const { place, cell, probe } of members) {
    const point = (starts[cell] as number) - 1;
    starts[cell] = point;
    places[point] = place;
    points[point * 4] = probe.l;
    points[point * 4 + 1] = probe.a;
    points[point * 4 + 2] = probe.b;
    points[point * 4 + 3] = probe.chroma;
  }
  grid.layers[layer] = starts;
  return starts;
}
