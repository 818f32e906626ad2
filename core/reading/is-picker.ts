// Decides whether a group of controls chooses a colour. The less that the page says so, the more the options must.
import { choiceNamedIn } from './page-words.ts';
import { chromaOf } from './tone.ts';
import type { Cue, OptionEvidence, PickerEvidence } from './types.ts';
import { agrees } from './verdict.ts';
import type { Witnesses } from './witnesses.ts';

/** Above this chroma a fill is a colour, rather than the grey of a carousel's dots. */
const COLORFUL = 8;
/** An option with more text than this is a product's card. */
const LONGEST_CAPTION = 45;

const mayBeNamed = ({ label }: Witnesses): boolean => label.tones.length > 0 && label.coverage >= 0.5;
const isNamed = (one: Witnesses): boolean => mayBeNamed(one) && one.label.certainty !== 'guess';
/** Flavours and scents borrow poetic names, but are never "black" or "light blue". */
const isPlainlyNamed = ({ label }: Witnesses): boolean => label.certainty === 'plain' && label.coverage > 0.6;
const isConfirmed = ({ label, look }: Witnesses): boolean =>
  look?.from !== 'photo' && label.coverage >= 0.5 && agrees(label, look);
const isColorful = ({ look }: Witnesses): boolean => (look?.tones ?? []).some(({ code }) => chromaOf(code) > COLORFUL);

function isPickerOfOne(one: Witnesses, option: OptionEvidence, cue: Cue): boolean {
  const { label, look } = one;
  if (isConfirmed(one)) return cue !== 'none';
  if (cue !== 'heading')
    return cue === 'markup' && isNamed(one) && label.coverage === 1 && (isPlainlyNamed(one) || look !== undefined);
  if (mayBeNamed(one) && (label.coverage > 0.5 || label.certainty === 'plain')) return true;
  // A longer name is an action: "Add to wish list".
  return (
    look !== undefined &&
    (option.selected === true || (look.from !== 'photo' && label.name.split(' ').length <= 2 && isColorful(one)))
  );
}

/** Options that each say "colour" or "size" are their own heading. */
function cueOf({ cue, options }: PickerEvidence): Cue | 'other' {
  const most = (choice: string): boolean =>
    2 *
      options.filter(({ heard, labels }) => choiceNamedIn(heard || (Object.values(labels)[0] ?? '')) === choice)
        .length >
    options.length;
  if (cue === 'heading' || (most('color') && (options.length > 1 || cue === 'markup'))) return 'heading';
  return most('other') ? 'other' : cue;
}

/** `areColors` judges the names as a set, which tells colours from flavours and materials. */
export function isColorPicker(
  all: Witnesses[],
  picker: PickerEvidence,
  areColors: (names: string[]) => boolean,
): boolean {
  const cue = cueOf(picker);
  const [[first], [option]] = [all, picker.options];
  if (!first || !option || cue === 'other') return false;
  if (all.length === 1) return isPickerOfOne(first, option, cue);

  const count = (test: (one: Witnesses) => unknown): number => all.filter(test).length;
  const share = (test: (one: Witnesses) => unknown): number => count(test) / all.length;
  // A gallery shows one colour many times; a picker's options differ.
  const swatches = new Set(
    all.flatMap(({ look }) => look?.tones.map(({ approximations }) => approximations[0]).join() ?? []),
  ).size;
  const names = new Set(all.flatMap(({ label }) => (label.tones.length ? label.name : []))).size;
  // A carousel's dots have two fills, of which at most one is a colour.
  const varied = swatches > 2 || (swatches > 1 && count(isColorful) > 1);
  const shown = share(({ look }) => look) > 0.5;
  if (cue === 'heading')
    return (
      share(isNamed) >= 0.2 ||
      share(mayBeNamed) >= 0.5 ||
      varied ||
      (shown && (swatches > 1 || share(({ look }) => look?.from === 'photo') < 0.5))
    );

  const confirmed = count(isConfirmed);
  if (cue === 'markup') {
    const byNames = names > 1 && share(mayBeNamed) >= 0.5 && (count(isPlainlyNamed) > 0 || share(isNamed) >= 0.6);
    return byNames || (shown && (confirmed > 0 || varied || (all.length === 2 && count(isColorful) === 1)));
  }
  if (2 * names <= all.length && share(({ label }) => label.name) > 0)
    return names > 1 && share(isPlainlyNamed) > 0.8 && !option.labels.alt;
  if (picker.options.some(({ labels }) => (labels.text?.length ?? 0) > LONGEST_CAPTION)) return false;
  // The row may end in a "+3".
  const bareDots = !count(({ label }) => label.name) && share(({ look }) => look?.from === 'paint') > 0.6 && varied;
  return (
    bareDots ||
    (share(isNamed) >= 0.6 && (share(isPlainlyNamed) >= 0.25 || areColors(all.map(({ label }) => label.name)))) ||
    (confirmed > 1 && share(isConfirmed) >= 0.5)
  );
}
