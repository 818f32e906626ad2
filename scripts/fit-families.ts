// Fits the model of how people name colours. Usage: tsx scripts/fit-families.ts <survey-bins.jsonl>
// Each line is `{lab65, counts}`: how often the xkcd survey's volunteers gave each name in a cell of Heer and Stone's C3.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { agreement, type Example, fitNetwork } from './fit-families/network.ts';
import { familyVotes } from './fit-families/survey-terms.ts';

interface Cell {
  lab65: [number, number, number];
  counts: Record<string, number>;
}

/** A multiple of four, as core/family/survey-model.ts needs. */
const UNITS = 24;
const STEPS = 15_000;
/** Inputs are lightness, a, b and chroma, brought to about ±2 for fitting. */
const INPUT_SCALE = 25;
const MID_LIGHTNESS = 50;

function exampleFrom({ lab65: [l, a, b], counts }: Cell): Example {
  const votes = familyVotes(counts);
  const total = votes.reduce((sum, count) => sum + count);
  const chroma = Math.hypot(a, b);
  return {
    inputs: [l - MID_LIGHTNESS, a, b, chroma].map((value) => value / INPUT_SCALE),
    shares: votes.map((count) => count / total),
    // Muted colours are a small part of the space, but most of what shops sell.
    weight: 0.5 + 3 * Math.exp(-chroma / 20),
  };
}

const path = process.argv[2];
if (!path || !existsSync(path)) {
  console.error('Give the path of the survey: tsx scripts/fit-families.ts <survey-bins.jsonl>');
  process.exit(2);
}
const examples = readFileSync(path, 'utf8')
  .trim()
  .split('\n')
  .map((line) => exampleFrom(JSON.parse(line)));
const network = fitNetwork(examples, UNITS, STEPS);

// The input scaling is folded into the first layer, so the model takes plain Lab.
const hidden = network.hidden.flatMap(([l = 0, a = 0, b = 0, chroma = 0, bias = 0]) => [
  ...[l, a, b, chroma].map((weight) => weight / INPUT_SCALE),
  bias - (l * MID_LIGHTNESS) / INPUT_SCALE,
]);
const rounded = (weights: number[], digits: number): number[] => weights.map((weight) => +weight.toFixed(digits));
const json = JSON.stringify({ hidden: rounded(hidden, 4), output: rounded(network.output.flat(), 2) });
writeFileSync(new URL('../assets/fitted/families.json', import.meta.url), `${json}\n`);
console.log(
  `${json.length} bytes; first family as the survey's in ${agreement(network, examples).toFixed(3)} of cells`,
);
