// What a photograph does to particular dyes, and how to undo it. The amounts are in Lab units, and set by eye.
import type { Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';

/** The least lightness at which a matte yellow looks yellow as a flat patch, and a tinted white looks white. */
const YELLOW_LIGHTNESS = 79;
const WHITE_LIGHTNESS = 94;

/**
 * Sheen also washes out a faint dye, most of all on dark goods. A faint blue or yellow is as often the light, as is
 * any tint on a deep black.
 */
export function dyeGain({ l, a, b }: Lab): number {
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

/** Sheen is the bluish colour of the lamps, so it turns a muted green, such as sage, into a grey teal. */
function restoreSage({ l, a, b }: Lab, shaded: number): Lab {
  const sage = a < 0 ? shaded * ramp(b / a, 0.6, 0.3) * ramp(-a, 5, 9) * ramp(Math.hypot(a, b), 28, 16) : 0;
  return { l, a: a * (1 + 0.3 * sage * ramp(l, 35, 50)), b: b + sage * Math.max(0, -0.3 * a - b) };
}

/** White cloth is treated with brighteners, which glow violet under a flash. A true lilac is stronger. */
function restoreWhite({ l, a, b }: Lab, shaded: number): Lab {
  const violet = b < 0 ? ramp(a / -b, 0.1, 0.3) * ramp(a / -b, 1.1, 0.8) : 0;
  const chroma = Math.hypot(a, b);
  const glow = shaded * violet * ramp(l, 80, 85) * ramp(chroma, 3, 6) * ramp(chroma, 13, 10);
  return { l: l + glow * Math.max(0, WHITE_LIGHTNESS - l), a: a * (1 - glow / 2), b: b * (1 - glow / 2) };
}

/** `shaded` runs from 0 for flat colour, which is left as it is, to 1. */
export function restoreDye(seen: Lab, shaded: number): Lab {
  return restoreWhite(restoreSage(restoreYellow(seen, shaded), shaded), shaded);
}
