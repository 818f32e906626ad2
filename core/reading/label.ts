// The label witness: picks, for each option, the text that best names its colour.
import { hexOf } from '../colour/color.ts';
import { parseCssColor } from '../colour/parse-css.ts';
import { bestPart, type Label, labelFrom, type ReadName, unwrap, worth } from './label-text.ts';
import { type Tone, toneOf } from './tone.ts';
import type { OptionEvidence, PickerEvidence } from './types.ts';

interface Candidate extends Label {
  /** A person reads or hears it, as against an attribute meant for scripts. */
  shown: boolean;
}

const PRICE_OR_COUNT =
  /[+-]?\s?[$£€]\s?\d[\d.,]*|[+-]?\d[\d.,]*\s?[$£€]|\b(?:USD|GBP|EUR|CAD|AUD|CHF)\b|(?<!\w)\(\d+\)|\s\d+$/g;
const SHOWN = /^(?:text|labelledby|aria-label|title|alt|variant)$/;
/** A less trusted text must be this much better to take the lead. */
const CLEARLY_BETTER = 1.2;
const UNSHOWN_WORTH = 0.7;

/** Without prices, counts, or the echo of a name that is there once to be seen and once to be heard. */
const tidy = (text: string): string =>
  text
    .replace(PRICE_OR_COUNT, '')
    .replace(/\(\s*\)/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(.+) \1$/, '$1');

function candidatesOf(options: OptionEvidence[], read: ReadName): Candidate[][] {
  const candidates = options.map((): Candidate[] => []);
  for (const source of new Set(options.flatMap((option) => Object.keys(option.labels)))) {
    const texts = options.map(({ labels }) => (Object.hasOwn(labels, source) ? tidy(labels[source] ?? '') : undefined));
    // The same text on most options is the product's name, not theirs.
    const present = texts.filter((text) => text).sort();
    const usual = present[present.length >> 1] ?? '';
    const repeats = present.filter((text) => text === usual).length;
    const productName =
      repeats > 1 && 2 * repeats > present.length && labelFrom(usual, read).coverage < 1 ? usual : undefined;
    for (const [index, text] of unwrap(texts, read).entries()) {
      if (!text || texts[index] === productName) continue;
      const value = /^#|^\w+\(/.test(text) && parseCssColor(text);
      candidates[index]?.push(
        value
          ? { ...labelFrom('', read), code: hexOf(value), shown: false }
          : { ...bestPart(text, read), shown: SHOWN.test(source) },
      );
    }
  }
  return candidates;
}

function choose(all: Candidate[], read: ReadName): Label {
  const worded = all.filter(({ name }) => /\p{L}{2}/u.test(name));
  const rank = (candidate: Candidate): number => worth(candidate) * (candidate.shown ? 1 : UNSHOWN_WORTH);
  const [first] = worded;
  const best = first
    ? worded.reduce((leader, rival) => (rank(rival) > CLEARLY_BETTER * rank(leader) ? rival : leader), first)
    : labelFrom('', read);
  const shown = [best as Candidate, ...worded].find((candidate) => candidate.shown);
  return {
    ...best,
    name: shown?.name ?? (best.tones.length ? best.name : ''),
    code: all.find(({ code }) => code)?.code,
  };
}

/** A plain colour word in the option's file name, link or class that the other options don't all have. */
function traceOf(option: OptionEvidence, options: OptionEvidence[], read: ReadName): Tone | undefined {
  const own = option.traces
    ?.split(' ')
    .filter((word) => 2 * options.filter(({ traces }) => ` ${traces} `.includes(` ${word} `)).length <= options.length);
  const colors = (own ?? []).flatMap((word) =>
    read(word).filter(({ certainty }) => certainty === 'plain' || (certainty === 'known' && word.length > 3)),
  );
  const color = colors.find(({ certainty }) => certainty === 'plain') ?? colors[0];
  return color && { code: color.code, approximations: color.approximations };
}

export function readLabels({ options, heading }: PickerEvidence, read: ReadName): Label[] {
  const chosen = /:\s*(\S.*)/.exec(heading)?.[1];
  const selected = options.length === 1 && options[0]?.paints ? options : options.filter((option) => option.selected);
  const labels = candidatesOf(options, read).map((own, index): Label => {
    const option = options[index] as OptionEvidence;
    // "Colour: Sagebrush" beside the picker names the selected option, and may be its only name.
    if (
      chosen &&
      selected.length === 1 &&
      selected[0] === option &&
      !own.some(({ shown, name, tones }) => (shown || (tones.length && !option.selected)) && /\p{L}{3}/u.test(name))
    )
      own.push({ ...bestPart(chosen, read), shown: true });
    const label = choose(own, read);
    const trace = label.tones.length ? undefined : traceOf(option, options, read);
    return trace ? { ...label, tones: [trace], certainty: 'guess', coverage: 0.5 } : label;
  });
  // Where no name begins with a colour, what comes first is a size or a model: "Large / Navy".
  const colorLeads = labels.some(({ tones, partly }) => tones.length && !partly);
  return colorLeads ? labels : labels.map((label) => ({ ...label, partly: false }));
}

/** What the shop states in `data-plainhue-color`: CSS values, or a name. */
export function statedTones(stated: string, read: ReadName): Tone[] {
  const values = (stated.match(/#\w+|\w+\([^)]*\)/g) ?? []).flatMap((value) => parseCssColor(value) ?? []);
  return values.length ? values.map((value) => toneOf(hexOf(value))) : labelFrom(stated, read).tones;
}
