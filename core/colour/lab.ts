/** CIELAB under D65, the space in which Plainhue measures and models colour. */
export interface Lab {
  l: number;
  a: number;
  b: number;
}

const WHITE_X = 0.3127 / 0.329;
const WHITE_Z = (1 - 0.3127 - 0.329) / 0.329;
const EPSILON = 216 / 24389;
const KAPPA = 24389 / 27;

export const LINEAR_LIGHT = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

const compress = (ratio: number): number => (ratio > EPSILON ? Math.cbrt(ratio) : (KAPPA * ratio + 16) / 116);

/** The same result as culori's `lab65` (CSS Color 4's matrices), with the gamma curve in a table for hot loops. */
export function labFromBytes(red: number, green: number, blue: number): Lab {
  const r = LINEAR_LIGHT[red] ?? 0;
  const g = LINEAR_LIGHT[green] ?? 0;
  const b = LINEAR_LIGHT[blue] ?? 0;
  const y = compress(0.2126390058715102 * r + 0.715168678767756 * g + 0.0721923153607337 * b);
  if (red === green && green === blue) return { l: 116 * y - 16, a: 0, b: 0 };
  const x = compress((0.4123907992659593 * r + 0.357584339383878 * g + 0.1804807884018343 * b) / WHITE_X);
  const z = compress((0.0193308187155918 * r + 0.119194779794626 * g + 0.9505321522496607 * b) / WHITE_Z);
  return { l: 116 * y - 16, a: 500 * (x - y), b: 200 * (y - z) };
}

/** `code` must already be `#rrggbb`. */
export function labFromCode(code: string): Lab {
  const packed = Number.parseInt(code.slice(1), 16);
  return labFromBytes(packed >> 16, (packed >> 8) & 255, packed & 255);
}

/** The straight distance in Lab: rougher than CIEDE2000, and much quicker. */
export const cie76 = (from: Lab, to: Lab): number =>
  Math.sqrt((from.l - to.l) ** 2 + (from.a - to.a) ** 2 + (from.b - to.b) ** 2);
