// From a group's pixels to the colour that the thing itself has. The amounts are in Lab units, and set by eye.
import { convertLab65ToRgb } from 'culori/fn';
import { hexOf, rgb } from '../colour/color.ts';
import type { Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import type { Group } from './groups.ts';
import type { Lighting } from './lighting.ts';
import { tonesOf } from './tones.ts';

/** Studio lights lay a white sheen over black goods. */
const SHEEN = 6;
/** White goods are exposed as light grey, so that they show against a white page. */
const UNDEREXPOSURE = 6;
/** The least lightness at which a matte yellow looks yellow as a flat patch. */
const YELLOW_LIGHTNESS = 79;
/** Above this lightness, a faint pink is white. */
const PASTEL_LIGHTNESS = 91;

/** Highlights mislead on a dark thing and shadows on a pale one, so each is read nearer its own end. */
function trueQuantile(group: Group, metallic: number): number {
  return 0.35 + 0.2 * ramp(group.l, 25, 45) + 0.2 * ramp(group.l, 60, 80) * ramp(group.a, 5, 2) - 0.5 * metallic;
}

/**
 * Sheen also washes out a faint dye, most of all on dark goods. A faint blue or yellow is as often the light, as is
 * any tint on a deep black.
 */
function dyeGain({ l, a, b }: Lab): number {
  const chroma = Math.hypot(a, b);
  if (!chroma) return 0;
  const daylight =
    ramp(-b / chroma, 0.5, 0.85) * (0.65 + 0.35 * ramp(l, 25, 50)) +
    0.6 * ramp(b / chroma, 0.7, 0.95) * ramp(l, 50, 80) * ramp(a / chroma, -0.3, -0.1);
  const darkAndWarm = 1.3 * ramp(l, 40, 25) * ramp(b, -1.5, 0.5) * ramp(chroma, 10, 5);
  // No lamp is green, and daylight accounts for only so much blue.
  const green = 0.8 * ramp(-a / chroma, 0.3, 0.7) * ramp(b / chroma, -0.7, -0.4);
  const navy = 0.7 * ramp(-b / chroma, 0.5, 0.85) * ramp(chroma, 6, 9) * ramp(l, 12, 20) * ramp(l, 45, 35);
  return (
    ((1 + darkAndWarm + green) * (1 - 1.2 * daylight) + navy) *
    ramp(chroma, 1.5, 3.5) *
    ramp(chroma, 22, 6) *
    ramp(l, 6, 14)
  );
}

/** Yellow is the one hue that changes its name in shade, to gold, beige or brown. Dark and dull, it is olive. */
function restoreYellow({ l, a, b }: Lab, shaded: number): Lab {
  const yellow = b > 0 ? shaded * ramp(a / b, 0.2, 0.1) * ramp(a / b, -0.35, -0.2) : 0;
  const lit = yellow * ramp(l, 56, 62) * ramp(b + Math.max(0, l - 75), 34, 42);
  const olive = yellow * ramp(a / b, 0.12, 0.05) * ramp(l, 62, 56) * ramp(b, 8, 12);
  return {
    l: l + lit * Math.max(0, YELLOW_LIGHTNESS - l),
    a: a - olive * 0.2 * b,
    b: b * (1 + 0.25 * lit * ramp(b, 60, 45)),
  };
}

function codeOf(lab: Lab, shaded: number): string {
  const { r, g, b } = convertLab65ToRgb(restoreYellow(lab, shaded));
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
  const seen = tone(trueQuantile(group, metallic));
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
