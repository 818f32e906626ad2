import { createReadStream } from 'node:fs';
import type { Pixels } from '../../core/image/pixels.ts';

const MAX_PICTURE_BYTES = 64_000_000;
/** A 50-megapixel camera's photo fits. */
const MAX_PICTURE_PIXELS = 52_000_000;

async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = await createReadStream(path, { end: MAX_PICTURE_BYTES }).toArray();
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MAX_PICTURE_BYTES) throw new RangeError(`the file is over ${MAX_PICTURE_BYTES / 1e6} MB.`);
  return bytes;
}

async function decode(bytes: Buffer, format: 'PNG' | 'JPEG'): Promise<{ data: Uint8Array } & Omit<Pixels, 'data'>> {
  if (format === 'JPEG') {
    const { default: jpeg } = await import('jpeg-js');
    return jpeg.decode(bytes, {
      useTArray: true,
      maxResolutionInMP: MAX_PICTURE_PIXELS / 1e6,
      maxMemoryUsageInMB: 1536,
    });
  }
  if (bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MAX_PICTURE_PIXELS) throw new Error('maxResolution');
  const { PNG } = await import('pngjs');
  return PNG.sync.read(bytes);
}

/** Decodes a JPEG or PNG file, going by its contents and not its name. */
export async function readPicture(path: string): Promise<Pixels> {
  const bytes = await readBytes(path);
  const start = bytes.toString('latin1', 0, 4);
  const format = start === '\x89PNG' ? 'PNG' : start.startsWith('\xff\xd8\xff') ? 'JPEG' : undefined;
  if (!format) {
    const advice = /\.(csv|tsv|txt|jsonl|ndjson)$/i.test(path) ? ' For a catalogue, use "plainhue normalize".' : '';
    throw new TypeError(`it is not a JPEG or PNG picture.${advice}`);
  }
  try {
    const { data, width, height } = await decode(bytes, format);
    return { data: new Uint8ClampedArray(data.buffer, data.byteOffset, data.length), width, height };
  } catch (cause) {
    const tooLarge = /maxResolution|maxMemory/.test(String(cause));
    const fault = tooLarge ? `has over ${MAX_PICTURE_PIXELS / 1e6} million pixels` : 'is damaged or cut short';
    throw new RangeError(`the ${format} picture ${fault}.`, { cause });
  }
}
