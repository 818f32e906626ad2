import type { Locator } from '@playwright/test';
import { allHeard } from '../../../scripts/support/inspect.ts';
import { expect } from './matchers.ts';

const PLAIN_WORDS =
  /\b(red|white|grey|black|beige|cream|tan|taupe|pink|brown|orange|yellow|green|purple|blue|gold|silver)\b/g;

/** Long enough for a late answer to arrive, where a test expects none. */
export const SETTLE_MS = 500;

/** The plain colour words of a description, in alphabetical order, or all of it where it has none. */
export function colorsIn(description: string) {
  return [...new Set(description.toLowerCase().match(PLAIN_WORDS))].sort().join(' ') || description;
}

/**
 * Waits until the options' descriptions name these colours and no others, whatever the wording round them.
 * 'blue white' is both, 'red|brown' is either, and '' is no description.
 */
export function expectColors(options: Locator, colors: string[]) {
  return expect
    .poll(async () => (await allHeard(options)).map(({ description }) => colorsIn(description)), `${options}`)
    .toEqual(colors.map((color) => (color.includes('|') ? expect.stringMatching(`^(${color})$`) : color)));
}

/** Expects that there are such controls, and that none has a description. */
export async function expectSilence(controls: Locator) {
  const all = await allHeard(controls);
  expect(all.length, `${controls}`).toBeGreaterThan(0);
  expect(all.filter(({ description }) => description)).toEqual([]);
}
