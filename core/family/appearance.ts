import { type Lab, labFromCode } from '../colour/lab.ts';

/** What the choice of words depends on. */
export interface Appearance {
  lab: Lab;
  /** Lab lightness, 0 to 100. */
  lightness: number;
  /** Lab chroma: 0 is grey, and 100 is about as strong as a screen shows. */
  chroma: number;
  /** The HSV hue, since Lab's bends from blue to purple as chroma changes: 0 red, 60 yellow, 120 green, 240 blue. */
  hue: number;
  /** The HSV saturation, 0 to 1. */
  saturation: number;
}

export function appearanceOf(code: string): Appearance {
  const packed = Number.parseInt(code.slice(1), 16);
  const [r, g, b] = [packed >> 16, (packed >> 8) & 255, packed & 255];
  const max = Math.max(r, g, b);
  const spread = max - Math.min(r, g, b);
  const sixths = spread && (max === r ? (g - b) / spread + 6 : max === g ? (b - r) / spread + 2 : (r - g) / spread + 4);
  const lab = labFromCode(code);
  return {
    lab,
    lightness: lab.l,
    chroma: Math.hypot(lab.a, lab.b),
    hue: (sixths % 6) * 60,
    saturation: max && spread / max,
  };
}

/** Whether the hue lies on the arc from one angle up to another, which may pass through 0. */
export function hueWithin({ hue }: Appearance, from: number, to: number): boolean {
  return from < to ? hue >= from && hue < to : hue >= from || hue < to;
}
