import { type Color, clampUnit, rgb } from './color.ts';

/** Inks from 0 to 1, converted without a printer's profile, as CSS Color 5 does for `device-cmyk()`. */
export interface Cmyk {
  c: number;
  m: number;
  y: number;
  k: number;
}

export function fromCmyk({ c, m, y, k }: Cmyk, alpha = 1): Color {
  const light = (ink: number): number => (1 - clampUnit(ink)) * (1 - clampUnit(k));
  return rgb(light(c), light(m), light(y), alpha);
}

export function cmykOf({ r, g, b }: Color): Cmyk {
  const brightest = Math.max(r, g, b);
  const ink = (channel: number): number => (brightest ? 1 - channel / brightest : 0);
  return { c: ink(r), m: ink(g), y: ink(b), k: 1 - brightest };
}
