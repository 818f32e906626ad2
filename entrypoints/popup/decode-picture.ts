import { pixelsOf } from '../ui/sampler/decode.ts';

export const MAX_PICTURE_BYTES = 40_000_000;
export const MAX_PICTURE_PIXELS = 120_000_000;
/** Keeps every pixel of most screenshots, and bounds what a camera's photo takes. */
const MAX_PICTURE_SIDE = 2560;

/** The pixels of a user's picture file, or undefined for one that is too large or no picture. */
export async function decodePicture(file: Blob): Promise<ImageData | undefined> {
  if (file.size > MAX_PICTURE_BYTES) return undefined;
  const image = new Image();
  image.src = URL.createObjectURL(file);
  // Loading reads only the header, so an outsize picture is refused before it is decoded.
  await new Promise((resolve) => {
    image.onload = resolve;
    image.onerror = resolve;
  });
  const count = image.naturalWidth * image.naturalHeight;
  try {
    return count && count <= MAX_PICTURE_PIXELS ? pixelsOf(image, MAX_PICTURE_SIDE) : undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
