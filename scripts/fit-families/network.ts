import { seededRandom } from './seeded-random.ts';

export interface Example {
  inputs: number[];
  shares: number[];
  weight: number;
}

/** Each row is a unit's weights, with its bias last. */
export interface Network {
  hidden: number[][];
  output: number[][];
}

const BATCH = 64;
const LEARNING_RATE = 0.02;
/** Keeps the weights small, so that boundaries stay smooth between the survey's cells. */
const WEIGHT_DECAY = 1e-6;

function weigh(row: number[], inputs: number[]): number {
  let sum = row[inputs.length] ?? 0;
  for (let i = 0; i < inputs.length; i++) sum += (row[i] ?? 0) * (inputs[i] ?? 0);
  return sum;
}

function addScaled(row: number[] | undefined, inputs: number[], scale: number): void {
  if (!row) return;
  for (let i = 0; i <= inputs.length; i++) row[i] = (row[i] ?? 0) + scale * (inputs[i] ?? 1);
}

function forward({ hidden, output }: Network, inputs: number[]): { units: number[]; shares: number[] } {
  const units = hidden.map((row) => weigh(row, inputs)).map((sum) => sum / (1 + Math.abs(sum)));
  const odds = output.map((row) => Math.exp(weigh(row, units)));
  const total = odds.reduce((sum, value) => sum + value);
  return { units, shares: odds.map((value) => value / total) };
}

function addGradient(network: Network, gradient: Network, example: Example): void {
  const { units, shares } = forward(network, example.inputs);
  const errors = shares.map((share, k) => (example.weight * (share - (example.shares[k] ?? 0))) / BATCH);
  for (const [k, error] of errors.entries()) addScaled(gradient.output[k], units, error);
  for (const [j, unit] of units.entries()) {
    const error = errors.reduce((sum, value, k) => sum + value * (network.output[k]?.[j] ?? 0), 0);
    addScaled(gradient.hidden[j], example.inputs, error * (1 - Math.abs(unit)) ** 2);
  }
}

/** One softsign layer and a softmax, fitted to cross-entropy by Adam (Kingma and Ba, 2015). Deterministic. */
export function fitNetwork(examples: Example[], units: number, steps: number): Network {
  const random = seededRandom();
  const { inputs = [], shares = [] } = examples[0] ?? {};
  const filled = (value: () => number): Network => ({
    hidden: Array.from({ length: units }, () => Array.from({ length: inputs.length + 1 }, value)),
    output: shares.map(() => Array.from({ length: units + 1 }, value)),
  });
  const rows = ({ hidden, output }: Network): number[][] => [...hidden, ...output];
  const network = filled(() => random() - 0.5);
  const moments = rows(network).map((row) => row.map(() => ({ mean: 0, square: 0 })));

  for (let step = 1; step <= steps; step++) {
    const gradient = filled(() => 0);
    for (let i = 0; i < BATCH; i++) {
      const example = examples[Math.floor(random() * examples.length)];
      if (example) addGradient(network, gradient, example);
    }
    const rate = LEARNING_RATE * (1 - step / steps) * Math.sqrt(1 - 0.999 ** step);
    const slopes = rows(gradient);
    for (const [r, row] of rows(network).entries()) {
      for (const [i, moment] of (moments[r] ?? []).entries()) {
        const weight = row[i] ?? 0;
        const slope = (slopes[r]?.[i] ?? 0) + WEIGHT_DECAY * weight;
        moment.mean += 0.1 * (slope - moment.mean);
        moment.square += 0.001 * (slope * slope - moment.square);
        row[i] = weight - (rate * moment.mean) / (Math.sqrt(moment.square) + 1e-8);
      }
    }
  }
  return network;
}

/** The share of examples whose likeliest class the network also ranks first. */
export function agreement(network: Network, examples: Example[]): number {
  const top = (shares: number[]): number => shares.indexOf(Math.max(...shares));
  const agreeing = examples.filter(({ inputs, shares }) => top(forward(network, inputs).shares) === top(shares));
  return agreeing.length / examples.length;
}
