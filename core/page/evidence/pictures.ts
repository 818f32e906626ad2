import { EVIDENCE_LIMITS } from '../../reading/limits.ts';
import type { PictureRef } from '../../reading/types.ts';

function pictureAt(address: string | null | undefined, crop?: PictureRef['crop']): PictureRef | undefined {
  if (!address || !URL.canParse(address, document.baseURI)) return undefined;
  const { href, protocol, pathname } = new URL(address, document.baseURI);
  // A vector picture on a swatch is a tick or a cross, and a worker can't decode it anyway.
  if (!/^https?:$/.test(protocol) || pathname.endsWith('.svg') || href.length > EVIDENCE_LIMITS.urlLength)
    return undefined;
  return crop ? { url: href, crop } : { url: href };
}

/** An `<img>` much larger than the box that clips it is a sprite, or a photo zoomed in on the fabric. */
function visiblePart(image: HTMLImageElement): PictureRef['crop'] {
  const frame = image.parentElement;
  if (!frame || getComputedStyle(frame).overflow === 'visible') return undefined;
  const [inner, outer] = [image.getBoundingClientRect(), frame.getBoundingClientRect()];
  const [width, height] = [Math.min(1, outer.width / inner.width), Math.min(1, outer.height / inner.height)];
  if (!(inner.width * inner.height > 0 && width * height > 0 && width * height < 0.55)) return undefined;
  return {
    unit: 'share',
    box: [Math.max(0, outer.x - inner.x) / inner.width, Math.max(0, outer.y - inner.y) / inner.height, width, height],
  };
}

export function pictureOfImage(image: HTMLImageElement): PictureRef | undefined {
  // Until a lazy loader swaps it, `src` is a placeholder.
  const waiting = image.dataset.src ?? image.dataset.lazySrc ?? image.dataset.original;
  const swapped = !waiting || image.srcset || image.getAttribute('src') === waiting;
  if (!swapped) return pictureAt(waiting.includes('{') ? undefined : waiting);
  if (!image.complete) return image.loading === 'lazy' ? pictureAt(image.src) : undefined;
  return image.naturalWidth ? pictureAt(image.currentSrc, visiblePart(image)) : undefined;
}

/** Where a box shows part of its background along one axis: start and length, as shares of the whole. */
function windowOn(position: string, drawn: number, box: number): [number, number] {
  const amount = Number.parseFloat(position) || 0;
  const start = position.endsWith('%') ? ((drawn - box) * amount) / 100 : -amount;
  return drawn > box ? [(((start % drawn) + drawn) % drawn) / drawn, box / drawn] : [0, 1];
}

function spriteCrop(style: CSSStyleDeclaration, width: number, height: number): PictureRef['crop'] {
  const [x = '0%', y = '0%'] = style.backgroundPosition.split(/,? /);
  const [across = 'auto', down = 'auto'] = style.backgroundSize.split(/,? /);
  if (!width || !height || /cover|contain/.test(across)) return undefined;
  if (across === 'auto' && down === 'auto') {
    const offset = (position: string): number => (position.endsWith('px') ? -Number.parseFloat(position) : 0);
    return x === '50%' || y === '50%' ? undefined : { unit: 'pixel', box: [offset(x), offset(y), width, height] };
  }
  // Where one side is `auto` the sprite is a strip, as thick as the box.
  const drawn = (size: string, box: number): number =>
    size === 'auto' ? box : Number.parseFloat(size) * (size.endsWith('%') ? box / 100 : 1);
  const [left, wide] = windowOn(x, drawn(across, width), width);
  const [top, tall] = windowOn(y, drawn(down, height), height);
  return wide * tall < 1 ? { unit: 'share', box: [left, top, wide, tall] } : undefined;
}

export function pictureOfBackground(
  css: string,
  style: CSSStyleDeclaration,
  width: number,
  height: number,
): PictureRef | undefined {
  const address = /url\("?([^")]+)/.exec(css)?.[1];
  return address ? pictureAt(address, spriteCrop(style, width, height)) : undefined;
}
