import { readLabels, statedTones } from './label.ts';
import type { Label, ReadName } from './label-text.ts';
import { namesNoOneColor } from './page-words.ts';
import { paintedCodes } from './paint.ts';
import type { ReadPicture } from './picture.ts';
import { distance, type Tone, toneOf } from './tone.ts';
import type { OptionEvidence, PickerEvidence } from './types.ts';

/** What a swatch looks like. A photo is a weaker witness than paint or a fabric chip. */
export interface Look {
  tones: Tone[];
  from: 'paint' | 'chip' | 'photo';
}

export interface Witnesses {
  label: Label;
  look: Look | undefined;
  stated: Tone[];
}

/** Closer than this in CIEDE2000, two swatches were given the same fill. */
const SAME_FILL = 1;
/** Two labels further apart than this name different colours. */
const DIFFERENT_COLOR = 15;

const codesOf = (look: Look | undefined): string[] => look?.tones.map(({ code }) => code) ?? [];

function looksSame(first: Look | undefined, second: Look | undefined): boolean {
  const [mine, theirs] = [codesOf(first), codesOf(second)];
  return (
    mine.length > 0 &&
    mine.length === theirs.length &&
    mine.every((code, index) => distance(code, theirs[index] ?? code) < SAME_FILL)
  );
}

async function lookOf(
  option: OptionEvidence,
  label: Label,
  backdrop: string | undefined,
  readPicture: ReadPicture,
): Promise<Look | undefined> {
  const pictured = option.picture && (await readPicture(option.picture));
  if (pictured) return { tones: pictured.tones, from: pictured.chip ? 'chip' : 'photo' };
  const painted = paintedCodes(option.paints ?? [], backdrop);
  const codes = painted.length && !(option.lettered && label.code) ? painted : label.code ? [label.code] : [];
  return codes.length ? { tones: codes.map(toneOf), from: 'paint' } : undefined;
}

/**
 * Real swatches differ from each other. A fill that options with different names share is a placeholder, and the
 * background of a worded button is only styling unless every button has its own.
 */
function dropPlaceholders(all: Witnesses[], options: OptionEvidence[]): Witnesses[] {
  const twinsOf = (mine: Witnesses): Witnesses[] =>
    all.filter((other) => other !== mine && looksSame(other.look, mine.look));
  const worded = all.filter(({ label }, index) => options[index]?.lettered && !label.code);
  const eachItsOwn = worded.every((one) => !twinsOf(one).length) && worded.length > 2;
  return all.map((one) => {
    if (!one.look) return one;
    const twins = twinsOf(one);
    const [named] = one.label.tones;
    const fits = named !== undefined && distance(named.code, one.look.tones[0]?.code ?? named.code) < DIFFERENT_COLOR;
    const shared =
      twins.some(({ label }) => label.name !== one.label.name) || (twins.length > 0 && twins.length === all.length - 1);
    // Two shades can share a flat colour, as "Jet" and "Jet Gloss" do, when most of the others have their own.
    const common =
      twins.length > 1 ||
      all.length < 4 ||
      twins.some(
        ({ label }) =>
          label.tones[0] && distance(label.tones[0].code, one.look?.tones[0]?.code ?? '') > DIFFERENT_COLOR,
      );
    const styling = worded.includes(one) && !eachItsOwn;
    return styling || (shared && common && !fits) ? { ...one, look: undefined } : one;
  });
}

export async function witnessesOf(
  picker: PickerEvidence,
  read: ReadName,
  readPicture: ReadPicture,
): Promise<Witnesses[]> {
  const labels = readLabels(picker, read);
  const all = picker.options.map(async (option, index) => {
    const label = labels[index] as Label;
    const look = await lookOf(option, label, picker.backdrop, readPicture);
    return {
      label,
      look: look?.tones.length === 1 && namesNoOneColor(label.name) ? undefined : look,
      stated: option.stated ? statedTones(option.stated, read) : [],
    };
  });
  return dropPlaceholders(await Promise.all(all), picker.options);
}
