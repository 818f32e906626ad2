// From a group's pixels to the colour that the thing itself has. The amounts are in Lab units, and set by eye.
import { convertLab65ToRgb } from 'culori/fn';
import { hexOf, rgb } from '../colour/color.ts';
import type { Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import { dyeGain, restoreDye } from './dyes.ts';
import type { Group } from './groups.ts';
import type { Lighting } from './lighting.ts';
import { tonesOf } from './tones.ts';

/** Studio lights lay a white sheen over black goods. */
const SHEEN = 6;
/** White goods are exposed as light grey, so that they show against a white page. */
const UNDEREXPOSURE = 6;
/** Above this lightness, a faint pink is white. */
const PASTEL_LIGHTNESS = 91;

/** Highlights mislead on a dark thing and shadows on a pale one, so each is read nearer its own end. */
function trueQuantile(group: Group, metallic: number): number {
  return 0.35 + 0.2 * ramp(group.l, 25, 45) + 0.2 * ramp(group.l, 60, 80) * ramp(group.a, 5, 2) - 0.5 * metallic;
}

function codeOf(lab: Lab, shaded: number): string {
  const { r, g, b } = convertLab65ToRgb(restoreDye(lab, shaded));
  return hexOf(rgb(r, g, b));
}

/** One colour for a group. Flat colour comes back exactly; only what shows shading is corrected for the light. */
export function representativeCode(group: Group, lighting: Lighting): string {
  const tone = tonesOf(group.cells);
  const shaded = ramp(tone(0.8).l - tone(0.2).l, 0.5, 3);
  if (!lighting.modelled) {
    const middle = tone(0.5);
    const gain = 1 + 0.4 * shaded * dyeGain(middle);
    return codeOf({ l: middle.l, a: middle.a * gain, b: middle.b * gain }, shaded);
  }

  const metallic =
    lighting.metallic *
    ramp(lighting.exposure, 1.06, 1.02) *
    ramp(Math.hypot(group.a, group.b), 9, 6) *
    ramp(group.l, 55, 65);
  const quantile = trueQuantile(group, metallic);
  // The shadows of a dark thing give its lightness, but hold too little light to show its tint.
  const seen = { ...tone(group.l < 45 ? Math.max(quantile, 0.5) : quantile), l: tone(quantile).l };
  const l = Math.min(100, seen.l * (1 + shaded * (lighting.exposure - 1) * ramp(seen.l, 40, 70)));
  // Black reflects little of the light's tint, white is clipped, and a strong colour is not misread for it.
  const castHere = shaded * ramp(l, -15, 50) * ramp(l, 100, 85) * ramp(Math.hypot(seen.a, seen.b), 35, 20);
  const [a, b] = [seen.a - castHere * lighting.cast.a, seen.b - castHere * lighting.cast.b];
  const chroma = Math.hypot(a, b);
  const gain = 1 + shaded * dyeGain({ l, a, b });
  const sheen = SHEEN * ramp(l, 38, 28) * ramp(l, 5, 20) * ramp(chroma, 7, 2);
  const dimmed = UNDEREXPOSURE * (1 - metallic) * ramp(l, 76, 83) * ramp(l, 100, 90) * ramp(chroma * gain, 10, 5);
  // Pale pink is photographed so bright that, as a flat patch, it would pass for white.
  const washed = Math.max(0, l + dimmed - PASTEL_LIGHTNESS) * ramp(a * gain, 4, 6);
  return codeOf({ l: l + shaded * (dimmed - sheen - washed), a: a * gain, b: b * gain }, shaded);
}
