import { quote } from '../colour/quote.ts';

/** RGBA bytes, row by row, as in a canvas's `ImageData`. */
export interface Pixels {
  data: ArrayLike<number>;
  width: number;
  height: number;
}

const isByteArray = (data: unknown): boolean =>
  ArrayBuffer.isView(data) && /^\[object Uint8(Clamped)?Array]$/.test(Object.prototype.toString.call(data));

export function checkPixels(pixels: Pixels): void {
  if (typeof pixels !== 'object' || pixels === null)
    throw new TypeError(`A picture must be an object with data, width and height, not ${quote(pixels)}.`);
  const { data, width, height } = pixels;
  for (const [name, size] of Object.entries({ width, height }))
    if (!Number.isInteger(size) || size < 1)
      throw new RangeError(`A picture's ${name} must be a whole number above 0, not ${quote(size)}.`);
  if (!isByteArray(data) && !Array.isArray(data))
    throw new TypeError("A picture's data must be RGBA bytes in a Uint8ClampedArray, a Uint8Array or an array.");
  if (data.length !== width * height * 4)
    throw new RangeError(
      `A ${width} × ${height} picture needs ${width * height * 4} bytes of decoded RGBA, but its data has ${data.length}.`,
    );
}

/** Bytes are checked as they are read, so that a huge picture costs no more than a small one. */
export function byteAt(data: ArrayLike<number>, index: number): number {
  const value = data[index];
  if (typeof value === 'number' && value === (value & 255)) return value;
  throw new RangeError(`A picture's data must be whole numbers from 0 to 255, but item ${index} is ${quote(value)}.`);
}
