// Weighs one option's witnesses against each other.
import { labFromCode } from '../colour/lab.ts';
import type { Label } from './label-text.ts';
import { chromaOf, distance, shareOf, type Tone } from './tone.ts';
import type { Reading } from './types.ts';
import type { Look, Witnesses } from './witnesses.ts';

export interface Verdict {
  tones: Tone[];
  source: Reading['source'];
  unsure?: boolean;
  /** The main colour is not among the tones. */
  partly?: boolean;
  /** What the label says, where a good swatch says otherwise. */
  labelled?: Tone[];
}

/** If this share of people would give the label's family to the swatch, the two don't disagree. */
const SOME_PEOPLE = 0.08;
/** If this many would, the label's family is used to word the swatch. */
const MANY_PEOPLE = 0.25;
/** In CIEDE2000: a dark navy and a black, or a cream and a white. */
const NEARLY_THE_SAME = 12;

const matches = (named: Tone, seen: Tone): boolean =>
  named.approximations.some((family) => shareOf(family, seen.code) >= SOME_PEOPLE) ||
  distance(named.code, seen.code) < NEARLY_THE_SAME;

export function agrees({ tones: [named] }: Label, look: Look | undefined): boolean {
  return named !== undefined && (look?.tones ?? []).some((seen) => matches(named, seen));
}

/** A swatch often shows just one of a two-tone name's colours, and not always the first. */
const showsPartOf = ({ tones }: Label, look: Look): boolean =>
  look.tones.every((seen) => tones.some((named) => matches(named, seen)));

/** White or a pale grey, which shops show while a swatch is missing or loading. */
const mayBePlaceholder = ({ tones }: Look): boolean =>
  tones.every(({ code }) => chromaOf(code) < 3 && labFromCode(code).l > 85);

/** The swatch gives the shade, and the label settles the family where people would split: gold, not yellow. */
function refine(label: Label, look: Look): Tone[] {
  const worded = (named: Tone, seen: Tone): Tone => {
    const [family] = named.approximations;
    if (!family || seen.approximations[0] === family) return seen;
    const needed = label.certainty === 'plain' ? 0 : MANY_PEOPLE;
    const share = shareOf(family, seen.code);
    if (share < needed) return seen;
    return share < SOME_PEOPLE
      ? named
      : { code: seen.code, approximations: [family, ...seen.approximations.slice(0, 1)] };
  };
  const unseen = [...look.tones];
  const named = label.tones.map((tone) => {
    const index = unseen.findIndex((seen) => matches(tone, seen));
    return index < 0 ? tone : worded(tone, unseen.splice(index, 1)[0] as Tone);
  });
  return [...named, ...unseen.slice(0, Math.max(0, look.tones.length - named.length))];
}

export function verdictOf({ label, look, stated }: Witnesses): Verdict | undefined {
  if (stated.length) return { tones: stated, source: 'stated' };
  const { tones, certainty, coverage, partly } = label;
  const byLabel: Verdict = { tones, source: 'label', unsure: certainty === 'guess', partly };
  // One doubtful word in a long title is no witness at all.
  const labelStands = tones.length > 0 && coverage >= (certainty === 'guess' ? 0.5 : certainty === 'known' ? 0.25 : 0);
  if (!look) return labelStands ? byLabel : undefined;

  const source = look.from === 'paint' ? 'css' : 'picture';
  if (look.from === 'photo') {
    if (labelStands && !partly && (certainty !== 'guess' || agrees(label, look))) return { ...byLabel, unsure: false };
    return { tones: look.tones, source, unsure: true };
  }
  if (!labelStands || partly) return { tones: look.tones, source };
  if (agrees(label, look)) return { tones: certainty === 'guess' ? look.tones : refine(label, look), source };
  if (certainty !== 'guess' && mayBePlaceholder(look)) return byLabel;
  if (certainty !== 'guess' && showsPartOf(label, look)) return { tones: refine(label, look), source };
  // A poetic name says nothing that the swatch could contradict.
  return certainty === 'plain' ? { tones: look.tones, source, labelled: tones } : { tones: look.tones, source };
}
