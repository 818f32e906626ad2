// Stands in for core/colour/parse-css.ts in the script-tag build. That parser copies what browsers do, for places
// that have none; here the original is at hand, and using it saves 4 of the 60 kB that a shop's visitors download.
import { type Color, rgb } from '../../core/colour/color.ts';

let context: OffscreenCanvasRenderingContext2D | null | undefined;

export function parseCssColor(text: string): Color | undefined {
  if (!CSS.supports('color', text)) return undefined;
  context ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return undefined;
  context.fillStyle = '#000';
  // A mix in sRGB is always given back as `color(srgb r g b / alpha)`, whatever went into it.
  context.fillStyle = `color-mix(in srgb, ${text} 100%, transparent)`;
  const [r, g, b, alpha] = /^color\(srgb (.*)\)/.exec(context.fillStyle)?.[1]?.split(/[ /]+/).map(Number) ?? [];
  return r === undefined ? undefined : rgb(r, g ?? 0, b ?? 0, alpha);
}
