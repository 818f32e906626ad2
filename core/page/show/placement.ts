export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Size {
  width: number;
  height: number;
}

const GAP = 8;
const MARGIN = 4;
/** Further than this from its option, in pixels, a tooltip no longer seems to belong to it. */
const FURTHEST = 140;

const clamp = (value: number, room: number): number => Math.max(MARGIN, Math.min(value, room - MARGIN));

/** Places a tooltip clear of the whole picker where there is room, and always clear of its anchor if it can be. */
export function place(size: Size, anchor: Box, picker: Box, viewport: Size): { left: number; top: number } {
  const centred = clamp((anchor.left + anchor.right - size.width) / 2, viewport.width - size.width);
  const level = clamp((anchor.top + anchor.bottom - size.height) / 2, viewport.height - size.height);
  const round = (box: Box): { left: number; top: number; away: number }[] => [
    { left: centred, top: box.top - GAP - size.height, away: anchor.top - box.top },
    { left: centred, top: box.bottom + GAP, away: box.bottom - anchor.bottom },
    { left: box.right + GAP, top: level, away: box.right - anchor.right },
    { left: box.left - GAP - size.width, top: level, away: anchor.left - box.left },
  ];
  const fits = [...round(picker), ...round(anchor)].find(
    ({ left, top, away }) =>
      away <= FURTHEST &&
      left >= 0 &&
      top >= 0 &&
      left + size.width <= viewport.width &&
      top + size.height <= viewport.height,
  );
  // An anchor that fills the window leaves only its edge.
  return fits
    ? { left: fits.left, top: fits.top }
    : { left: centred, top: clamp(anchor.bottom + GAP, viewport.height - size.height) };
}

export function union(boxes: Box[], start: Box): Box {
  return boxes
    .filter((box) => box.right > box.left)
    .reduce(
      (all, box) => ({
        left: Math.min(all.left, box.left),
        top: Math.min(all.top, box.top),
        right: Math.max(all.right, box.right),
        bottom: Math.max(all.bottom, box.bottom),
      }),
      start,
    );
}
