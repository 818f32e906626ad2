export interface PaletteColor {
  name: string;
  /** Lower-case `#rrggbb`. */
  hex: string;
}

/** A user's own list of named colours, such as a paint chart. */
export interface Palette {
  name: string;
  colors: PaletteColor[];
}

/** The largest paint makers' charts have about 4,000 colours, in files of a few hundred kilobytes. */
export const MAX_PALETTE_COLORS = 10_000;
export const MAX_PALETTE_BYTES = 4_000_000;
export const MAX_NAME_LENGTH = 200;
