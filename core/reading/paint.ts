// The CSS witness: layers of paint to the tones that the eye sees.
import { type Color, hexOf, rgb } from '../colour/color.ts';
import { parseCssColor } from '../colour/parse-css.ts';
import { chromaOf, distance, MOST_TONES } from './tone.ts';
import type { Paint } from './types.ts';

interface Patch {
  color: Color;
  share: number;
}

const WHITE = rgb(1, 1, 1);
/** A thinner stripe is a strike line, a highlight or a rim. */
const THINNEST_STRIPE = 0.15;
/** Closer than this in CIEDE2000, two patches are one colour with a sheen. */
const SAME_TONE = 12;
/** Below this chroma, a see-through layer on top of a colour is a "sold out" veil or a shadow. */
const VEIL_CHROMA = 4;

function over(top: Color, below: Color): Color {
  const mix = (channel: 'r' | 'g' | 'b'): number => top[channel] * top.alpha + below[channel] * (1 - top.alpha);
  return rgb(mix('r'), mix('g'), mix('b'));
}

/** Splits at the commas that are outside brackets. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const letter of text) {
    depth += letter === '(' ? 1 : letter === ')' ? -1 : 0;
    if (letter === ',' && depth === 0) items.push('');
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim());
}

const FULL_LENGTH: Record<string, number> = { '%': 100, deg: 360, turn: 1 };

/** Each colour of a gradient with the share that is nearer to it than to any other. */
function gradientPatches(css: string): Patch[] {
  const stops = splitList(css.slice(css.indexOf('(') + 1, css.lastIndexOf(')'))).flatMap((item) => {
    const [, value = '', rest = ''] = /^([\w-]+\(.*\)|\S+)(.*)$/s.exec(item) ?? [];
    const color = parseCssColor(value);
    const places = [...rest.matchAll(/(-?[\d.]+)(%|deg|turn|px)?/g)].map(([, amount, unit = '']) =>
      Number(amount) === 0 ? 0 : Number(amount) / (FULL_LENGTH[unit] ?? Number.NaN),
    );
    return color ? (places.length ? places : [Number.NaN]).map((place) => ({ color, place })) : [];
  });
  const even = css.startsWith('repeating');
  let furthest = 0;
  const places = stops.map(({ place }, index) => {
    const spread = index / Math.max(1, stops.length - 1);
    furthest = Math.min(1, Math.max(furthest, even || Number.isNaN(place) ? spread : place));
    return furthest;
  });
  const edge = (index: number): number =>
    index <= 0 ? 0 : index >= stops.length ? 1 : ((places[index - 1] ?? 0) + (places[index] ?? 1)) / 2;
  return stops.map(({ color }, index) => ({ color, share: edge(index + 1) - edge(index) }));
}

function patchesOf({ css, part = 1 }: Paint): Patch[] {
  const color = parseCssColor(css);
  if (color) return [{ color, share: part }];
  // Of several backgrounds the last is at the bottom, under any gloss or strike line.
  const gradient = splitList(css).findLast((layer) => layer.includes('gradient('));
  return gradient ? gradientPatches(gradient).map((patch) => ({ ...patch, share: patch.share * part })) : [];
}

/** The visible tones as `#rrggbb`, in the order that they are painted. */
export function paintedCodes(paints: Paint[], backdrop: string | undefined): string[] {
  const behind = over(parseCssColor(backdrop ?? '') ?? WHITE, WHITE);
  let base: Patch[] = [];
  let sides: Patch[] = [];
  for (const paint of paints) {
    const below = base[0]?.color ?? behind;
    const patches = patchesOf(paint)
      .filter(
        ({ color }) =>
          color.alpha > 0.05 && !(color.alpha < 0.9 && base.length && chromaOf(hexOf(color)) < VEIL_CHROMA),
      )
      .map(({ color, share }) => ({ color: over(color, below), share }));
    if (patches.reduce((sum, { share }) => sum + share, 0) > 0.8) [base, sides] = [patches, []];
    else sides.push(...patches);
  }
  const uncovered = 1 - sides.reduce((sum, { share }) => sum + share, 0);
  const merged: { code: string; share: number; largest: number }[] = [];
  for (const { color, share } of [...base.map((patch) => ({ ...patch, share: patch.share * uncovered })), ...sides]) {
    const code = hexOf(color);
    const same = merged.find((tone) => distance(tone.code, code) < SAME_TONE);
    if (!same) merged.push({ code, share, largest: share });
    else Object.assign(same, { share: same.share + share }, share > same.largest && { code, largest: share });
  }
  const tones = merged.filter(({ share }) => share >= THINNEST_STRIPE);
  // A rainbow has no colour to name.
  return tones.length > MOST_TONES || merged.length > MOST_TONES + 2 ? [] : tones.map(({ code }) => code);
}
