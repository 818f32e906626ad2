import fc from 'fast-check';

/** Quick and repeatable by default; `FUZZ_RUNS` and `FUZZ_SEED` turn the same properties into a long fuzz. */
export function holds(property, runs = 200) {
  const { FUZZ_RUNS = runs, FUZZ_SEED = 1 } = process.env;
  return fc.assert(property, { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED) });
}
