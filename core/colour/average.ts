import { requireNumber } from './arguments.ts';
import type { Color } from './color.ts';
import { LINEAR_LIGHT } from './lab.ts';
import { fromLinear } from './linear-light.ts';

export interface PixelArea {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The whole pixels that a span touches, within the picture. */
function covered(start: number, length: number, size: number): [first: number, end: number] {
  const end = requireNumber(start, "An area's position") + requireNumber(length, "An area's size");
  return length > 0 ? [Math.max(Math.floor(start), 0), Math.min(Math.ceil(end), size)] : [0, 0];
}

/**
 * The colour that RGBA pixels blur to from a distance: their mean in linear light, each weighed by its alpha. It is
 * `undefined` where the area, which defaults to the whole picture, has nothing to see.
 */
export function averageColor(
  { data, width, height }: { data: ArrayLike<number>; width: number; height: number },
  area: PixelArea = { x: 0, y: 0, width, height },
): Color | undefined {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 0 || data?.length !== width * height * 4) {
    throw new RangeError(
      `A picture needs four bytes (RGBA) for each of its ${width} × ${height} pixels, but this has ${data?.length}.`,
    );
  }
  const [left, right] = covered(area.x, area.width, width);
  const [top, bottom] = covered(area.y, area.height, height);
  const light = (at: number): number => LINEAR_LIGHT[data[at] ?? 0] ?? 0;
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let at = (y * width + left) * 4; at < (y * width + right) * 4; at += 4) {
      const weight = data[at + 3] ?? 0;
      red += light(at) * weight;
      green += light(at + 1) * weight;
      blue += light(at + 2) * weight;
      total += weight;
    }
  }
  return total > 0 ? fromLinear([red / total, green / total, blue / total]) : undefined;
}
