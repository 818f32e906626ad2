import type { JSX } from 'preact';

/** Decoration only: the words beside a swatch always say what it shows. Several codes make stripes. */
export function Swatch({ codes, size }: { codes: string[]; size?: number }): JSX.Element {
  const stripes = codes.map((code, i) => `${code} ${(100 * i) / codes.length}% ${(100 * (i + 1)) / codes.length}%`);
  const background = codes.length > 1 ? `linear-gradient(135deg, ${stripes.join()})` : codes[0];
  return <span class="swatch" style={{ background, '--swatch': size && `${size}px` }} />;
}
