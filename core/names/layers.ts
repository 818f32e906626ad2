import { LINEAR_LIGHT } from '../colour/lab.ts';

/** Chains through the places in a list that belong to each layer of lightness. Each ends in -1. */
export interface LayerChains {
  first: Int32Array;
  next: Int32Array;
}

/** Luminance is counted in whole steps: this is the one pass over the whole list, and cold code is slow at fractions. */
const STEPS = 65536;
/**
 * How far outside its layer a colour's lightness can be. Three roundings move luminance by up to 1.5 steps, and L
 * rises at most 903.3 times as fast as luminance, which makes 0.021.
 */
export const LAYER_BLUR = 0.025;

const stepsOf = (share: number): Int32Array =>
  new Int32Array(256).map((_, byte) => Math.round(share * (LINEAR_LIGHT[byte] as number) * STEPS));

/** The inverse of Lab's L. */
const luminanceAt = (l: number): number => (l > 8 ? ((l + 16) / 116) ** 3 : (l * 27) / 24389);

function link(codes: Uint32Array, layerOf: Uint16Array, { first, next }: LayerChains): void {
  const red = stepsOf(0.2126390058715102);
  const green = stepsOf(0.715168678767756);
  const blue = stepsOf(0.0721923153607337);
  for (let place = 0; place < codes.length; place++) {
    const code = codes[place] as number;
    const steps = (red[code >> 16] as number) + (green[(code >> 8) & 255] as number) + (blue[code & 255] as number);
    const layer = layerOf[steps] as number;
    next[place] = first[layer] as number;
    first[layer] = place;
  }
}

export function chainLayers(codes: Uint32Array, layerHeight: number): LayerChains {
  const count = Math.ceil(101 / layerHeight);
  const layerOf = new Uint16Array(STEPS + 2);
  const floorOf = (layer: number): number => Math.ceil(luminanceAt(layer * layerHeight) * STEPS);
  for (let layer = 1; layer < count; layer++) layerOf.fill(layer, floorOf(layer), floorOf(layer + 1));
  const chains = { first: new Int32Array(count).fill(-1), next: new Int32Array(codes.length) };
  link(codes, layerOf, chains);
  return chains;
}
