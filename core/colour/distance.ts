import { choose } from './arguments.ts';
import { ciede2000 } from './ciede2000.ts';
import { type Color, type ColorInput, labOf } from './color.ts';
import { cie76 } from './lab.ts';
import { requireColor } from './parse.ts';

export type DistanceMetric = 'ciede2000' | 'cie76' | 'rgb' | 'rgbSquared';

const rgbSquared = (from: Color, to: Color): number =>
  ((from.r - to.r) ** 2 + (from.g - to.g) ** 2 + (from.b - to.b) ** 2) / 3;

const METRICS: Record<DistanceMetric, (from: Color, to: Color) => number> = {
  ciede2000: (from, to) => ciede2000(labOf(from), labOf(to)),
  cie76: (from, to) => cie76(labOf(from), labOf(to)),
  rgb: (from, to) => Math.sqrt(rgbSquared(from, to)),
  rgbSquared,
};

/** How different two colours are: ΔE in D65 Lab, or an RGB distance on which black to white is 1. Alpha is ignored. */
export function colorDistance(from: ColorInput, to: ColorInput, metric: DistanceMetric = 'ciede2000'): number {
  return choose(METRICS, metric, 'distance metric')(requireColor(from), requireColor(to));
}
