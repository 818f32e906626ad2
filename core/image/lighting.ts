import type { Lab } from '../colour/lab.ts';
import { ramp } from '../family/ramp.ts';
import type { Subject } from './subject.ts';
import { tonesOf } from './tones.ts';

/** What the light has done to a picture's colours. */
export interface Lighting {
  /** It is a photograph of a thing with a shape, so it has highlights and shadows. */
  modelled: boolean;
  /** From 0 to 1: its pale parts run from dark to bright, as metal does and white cloth does not. */
  metallic: number;
  /** How much lighter things would be if the paper behind them were exposed as white. */
  exposure: number;
  /** The light's tint on a mid-tone, in Lab's a and b. */
  cast: { a: number; b: number };
}

/** Under white light, skin of every tone keeps within about these hues (in radians: 42° to 62°) and this chroma. */
const SKIN_HUES = [0.73, 1.08] as const;
const SKIN_CHROMA = 30;
/** The rest of an odd skin colour is put down to the person, or to make-up. */
const CAST_PART = 0.6;
/** A light grey backdrop is as likely to be grey paper as underexposed white. */
const PAPER_PART = 0.5;

function castOnSkin({ a, b }: Lab): Lighting['cast'] {
  const hue = Math.min(Math.max(Math.atan2(b, a), SKIN_HUES[0]), SKIN_HUES[1]);
  const chroma = Math.min(Math.hypot(a, b), SKIN_CHROMA);
  return { a: CAST_PART * (a - chroma * Math.cos(hue)), b: CAST_PART * (b - chroma * Math.sin(hue)) };
}

function metallicOf({ cells }: Subject): number {
  const pale = cells.filter(({ l, chroma }) => chroma < 9 && l > 40 && l < 99);
  if (!pale.length) return 0;
  const tone = tonesOf(pale);
  return ramp(tone(0.85).l - tone(0.15).l, 16, 22);
}

export function lightingOf(subject: Subject): Lighting {
  const { kind, person, backdrop } = subject;
  // A pale backdrop with a slight tint is white or grey paper in tinted light.
  const paper = backdrop && backdrop.l > 60 && Math.hypot(backdrop.a, backdrop.b) < 10 ? backdrop : { a: 0, b: 0 };
  return {
    modelled: kind === 'object' || kind === 'scene',
    metallic: kind === 'object' && !person ? metallicOf(subject) : 0,
    exposure: backdrop ? 1 + (100 / Math.max(backdrop.l, 1) - 1) * ramp(backdrop.l, 65, 80) * PAPER_PART : 1,
    cast: person ? castOnSkin(person.skin) : { a: CAST_PART * paper.a, b: CAST_PART * paper.b },
  };
}
