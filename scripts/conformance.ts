// Checks CIEDE2000 and the CSS parser against two outside suites, which the project doesn't contain.
// Usage: tsx scripts/conformance.ts [folder with ciede2000.tsv and css-colours.jsonl]
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rgb as culoriRgb, parse } from 'culori';
import { ciede2000 } from '../core/colour/ciede2000.ts';
import { type Color, rgb } from '../core/colour/color.ts';
import { parseColor } from '../core/colour/parse.ts';

interface CssCase {
  input: string;
  expected: string | (string | null)[] | null;
}

/** Sharma's table has four decimals. */
const DISTANCE_TOLERANCE = 0.00005;
/** The CSS suite rounds to six decimals; this is still under a 16-bit step. */
const CHANNEL_TOLERANCE = 0.00001;
/** These depend on an element, a colour scheme or an `@color-profile` rule, so `parseColor` must refuse them. */
const NEEDS_A_STYLE_SHEET = /^\s*(currentcolor\s*$|light-dark\(|color\(--)/i;

const folder = process.argv[2] ?? join(import.meta.dirname, '../../shared/data');

function linesOf(file: string): string[] {
  const path = join(folder, file);
  if (existsSync(path)) return readFileSync(path, 'utf8').trim().split(/\r?\n/);
  console.error(`${path} is missing. Give the folder that holds it as the first argument.`);
  process.exit(2);
}

function checkDistance(line: string): string | undefined {
  const [pair, l1 = 0, a1 = 0, b1 = 0, l2 = 0, a2 = 0, b2 = 0, expected = Number.NaN] = line.split('\t').map(Number);
  const [first, second] = [
    { l: l1, a: a1, b: b1 },
    { l: l2, a: a2, b: b2 },
  ];
  const distances = [ciede2000(first, second), ciede2000(second, first)];
  if (distances.every((distance) => Math.abs(distance - expected) <= DISTANCE_TOLERANCE)) return undefined;
  return `pair ${pair}: expected ${expected}, got ${distances.join(' and ')}`;
}

/** The suite's answer in sRGB, worked out by culori, which clamps lightness and chroma as browsers do. */
function paint(expected: string): Color {
  const inks = /^color\(device-cmyk (.*)\)$/.exec(expected)?.[1];
  if (inks) {
    const [c = 0, m = 0, y = 0, k = 0, alpha] = inks.split(/[ /]+/).map(Number);
    return rgb(1 - (c * (1 - k) + k), 1 - (m * (1 - k) + k), 1 - (y * (1 - k) + k), alpha);
  }
  const color = culoriRgb(parse(expected));
  if (!color) throw new Error(`The suite expects ${expected}, which culori can't read.`);
  return rgb(color.r, color.g, color.b, color.alpha);
}

function checkCss({ input, expected }: CssCase): string | undefined {
  const actual = parseColor(input);
  const wanted = typeof expected === 'string' && !NEEDS_A_STYLE_SHEET.test(input) ? paint(expected) : undefined;
  const agrees =
    actual && wanted
      ? (['r', 'g', 'b', 'alpha'] as const).every((key) => Math.abs(actual[key] - wanted[key]) <= CHANNEL_TOLERANCE)
      : actual === wanted;
  return agrees ? undefined : `${JSON.stringify(input)}: expected ${expected}, got ${JSON.stringify(actual)}`;
}

function report(title: string, results: (string | undefined)[]): void {
  const failures = results.filter((result) => result !== undefined);
  console.log(`${title}: ${results.length - failures.length} of ${results.length} agree`);
  for (const failure of failures) console.log(`  ${failure}`);
  if (failures.length || !results.length) process.exitCode = 1;
}

const cases = linesOf('css-colours.jsonl').map((line): CssCase => JSON.parse(line));
const needsStyleSheet = ({ input }: CssCase): boolean => NEEDS_A_STYLE_SHEET.test(input);
report('CIEDE2000', linesOf('ciede2000.tsv').slice(1).map(checkDistance));
report('CSS colours', cases.filter((row) => !needsStyleSheet(row)).map(checkCss));
report('Refused, having no value outside a style sheet', cases.filter(needsStyleSheet).map(checkCss));
