// Decides whether a group of controls chooses a colour. The less that the page says so, the more the options must.
import { namesOtherChoice } from './label.ts';
import { chromaOf } from './tone.ts';
import type { PickerEvidence } from './types.ts';
import { agrees } from './verdict.ts';
import type { Witnesses } from './witnesses.ts';

/** Above this chroma a fill is a colour, rather than the grey of a carousel's dots. */
const COLOURFUL = 8;
/** The share of a name's words that must be understood for it to be a colour's name and not a title or a slogan. */
const MOSTLY_UNDERSTOOD = 0.5;

const isNamed = ({ label }: Witnesses): boolean =>
  label.tones.length > 0 && label.certainty !== 'guess' && label.coverage >= MOSTLY_UNDERSTOOD;
const isSurelyNamed = (one: Witnesses): boolean =>
  isNamed(one) && one.label.certainty === 'plain' && one.label.coverage > 0.6;
const isConfirmed = ({ label, look }: Witnesses): boolean => look?.from !== 'photo' && agrees(label, look);

function isPickerOfOne(one: Witnesses, { cue, options: [option] }: PickerEvidence): boolean {
  if (cue === 'heading')
    return (
      isNamed(one) || isConfirmed(one) || (one.look !== undefined && (option?.selected === true || !option?.heard))
    );
  return cue === 'markup' && ((isSurelyNamed(one) && one.label.coverage === 1) || isConfirmed(one));
}

export function isColorPicker(all: Witnesses[], picker: PickerEvidence): boolean {
  const count = (test: (one: Witnesses) => unknown): number => all.filter(test).length;
  const [first] = all;
  if (first && all.length === 1) return isPickerOfOne(first, picker);
  if (2 * picker.options.filter(({ heard }) => namesOtherChoice(heard)).length > all.length && picker.cue !== 'heading')
    return false;

  const named = count(isNamed);
  const swatches = new Set(
    all.flatMap(({ look }) => (look ? [look.tones.map(({ approximations }) => approximations[0]).join()] : [])),
  );
  const colourful = count(({ look }) => look?.tones.some(({ code }) => chromaOf(code) > COLOURFUL));
  const mostlySwatches = 2 * count(({ look }) => look) > all.length;
  if (picker.cue === 'heading')
    return (
      5 * named >= all.length ||
      mostlySwatches ||
      2 * count(({ label }) => label.tones.length && label.coverage >= MOSTLY_UNDERSTOOD) >= all.length
    );

  const confirmed = count(isConfirmed);
  if (picker.cue === 'markup')
    return (
      (2 * named >= all.length && (count(isSurelyNamed) > 0 || named === all.length || confirmed > 0)) ||
      (mostlySwatches && (confirmed > 0 || (swatches.size > 1 && colourful > (all.length > 2 ? 1 : 0))))
    );
  const bareDots =
    count(({ label, look }) => !label.name && look?.from === 'paint') === all.length &&
    swatches.size > 2 &&
    colourful > 1;
  return (
    bareDots ||
    (3 * named >= 2 * all.length && 4 * count(isSurelyNamed) >= all.length) ||
    (confirmed > 1 && 2 * confirmed >= all.length)
  );
}
