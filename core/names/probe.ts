import { hueOf } from '../colour/ciede2000.ts';
import type { Lab } from '../colour/lab.ts';

/** A colour in both of Lab's forms, worked out once for a whole search. */
export interface Probe extends Lab {
  chroma: number;
  /** From 0 to 2π. */
  hue: number;
}

export const probeOf = ({ l, a, b }: Lab): Probe => ({ l, a, b, chroma: Math.sqrt(a * a + b * b), hue: hueOf(a, b) });
