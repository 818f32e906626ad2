import { labFromBytes } from '../colour/lab.ts';
import { chainLayers, type LayerChains } from './layers.ts';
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
  chains: LayerChains;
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

/** `codes` are `0xrrggbb`. Time and memory are in proportion to their number. */
export function buildGrid(codes: Uint32Array): Grid {
  const spacing = Math.cbrt(TUNED_SIZE / codes.length);
  const layerHeight = LAYER_HEIGHT * spacing;
  const ringScale = RING_SCALE / spacing;
  const chains = chainLayers(codes, layerHeight);
  return {
    codes,
    spacing,
    layerHeight,
    ringScale,
    rings: layOutRings(ringScale, SECTOR_WIDTH * spacing),
    layers: Array.from(chains.first, () => undefined),
    chains,
    filled: 0,
    points: new Float64Array(codes.length * 4),
    places: new Int32Array(codes.length),
    candidates: new Int32Array(codes.length),
    floors: new Float64Array(codes.length),
  };
}

interface Member {
  place: number;
  cell: number;
  probe: Probe;
}

function membersOf({ codes, rings, ringScale, chains }: Grid, layer: number): Member[] {
  const members: Member[] = [];
  for (let place = chains.first[layer] as number; place >= 0; place = chains.next[place] as number) {
    const code = codes[place] as number;
    const probe = probeOf(labFromBytes(code >> 16, (code >> 8) & 255, code & 255));
    const ring = (Math.sqrt(probe.chroma) * ringScale) | 0;
    const sectors = (rings[ring + 1] as number) - (rings[ring] as number);
    const cell = (rings[ring] as number) + ((((probe.hue / (2 * Math.PI)) * sectors) | 0) % sectors);
    members.push({ place, cell, probe });
  }
  return members;
}

/** Where each cell's points will end, if the layer's begin at `filled`. */
function cellEnds(members: Member[], cells: number, filled: number): Int32Array {
  const ends = new Int32Array(cells + 1);
  for (let index = 0; index < members.length; index++) {
    const { cell } = members[index] as Member;
    ends[cell] = (ends[cell] as number) + 1;
  }
  for (let cell = 0, end = filled; cell <= cells; cell++) {
    end += ends[cell] as number;
    ends[cell] = end;
  }
  return ends;
}

/** Sorts a layer's colours into their cells, by counting, and returns the cells' starts. */
export function fillLayer(grid: Grid, layer: number): Int32Array {
  const { rings, points, places } = grid;
  const members = membersOf(grid, layer);
  // Filling each cell backwards turns its end into its start.
  const starts = cellEnds(members, rings.at(-1) as number, grid.filled);
  for (let index = 0; index < members.length; index++) {
    const { place, cell, probe } = members[index] as Member;
    const point = (starts[cell] as number) - 1;
    starts[cell] = point;
    places[point] = place;
    points[point * 4] = probe.l;
    points[point * 4 + 1] = probe.a;
    points[point * 4 + 2] = probe.b;
    points[point * 4 + 3] = probe.chroma;
  }
  grid.filled += members.length;
  grid.layers[layer] = starts;
  return starts;
}
