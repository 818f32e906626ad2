import { fromPacked, toByte } from '../../core/colour/color.ts';
import { convertColor } from '../../core/colour/convert.ts';
import { luminanceOf } from '../../core/colour/linear-light.ts';
import type { NamedColor } from '../../core/names/types.ts';

/** color-name-api rounds to five decimals. */
export const rounded = (value: number): number => Number(value.toFixed(5));

/** Unlike that server's `encodeURI`, this keeps a name such as "Salt & Pepper" in one piece. */
function swatchLinks(digits: string, name: string): { svgNamed: string; svg: string } {
  const svg = `/v1/swatch/?color=${digits}`;
  return { svgNamed: `${svg}&name=${encodeURI(name).replace(/[&#+]/g, encodeURIComponent)}`, svg };
}

/**
 * A list's entry with the fields that color-name-api's clients read.
 * @param swatchDigits The colour that the swatch links show, when it is not the entry's own.
 */
export function colorFields({ name, hex }: NamedColor, swatchDigits = hex.slice(1)): object {
  const color = fromPacked(Number.parseInt(hex.slice(1), 16));
  const [r, g, b] = [toByte(color.r), toByte(color.g), toByte(color.b)];
  const hsl = convertColor(color, 'hsl');
  const lab = convertColor(color, 'lab');
  const luminance = luminanceOf(color);
  return {
    name,
    hex,
    rgb: { r, g, b },
    hsl: { h: Math.round(hsl.h), s: rounded(hsl.s * 100), l: rounded(hsl.l * 100) },
    lab: { l: rounded(lab.l), a: rounded(lab.a), b: rounded(lab.b) },
    // That server's own measure: the length of the vector of Rec. 601 weighted bytes.
    luminance: rounded(Math.hypot(0.299 * r, 0.587 * g, 0.114 * b)),
    luminanceWCAG: rounded(luminance),
    bestContrast: (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) ? 'black' : 'white',
    swatchImg: swatchLinks(swatchDigits, name),
  };
}
