// Runs both scorers on the built project, and fails on any shortfall that .ci/known-short.json doesn't list.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { judge } from './check-targets/judge.ts';
import { chromiumPath } from './support/browsers.ts';
import { ROOT } from './support/root.ts';
import { main } from './support/run.ts';

const SCORERS = join(ROOT, '../shared/score');
/** About twice what the slower scorer takes on two cores. */
const TIME_LIMIT_MS = 6 * 60_000;

function score(scorer: string): string {
  const { stdout } = spawnSync(process.execPath, [join(SCORERS, scorer)], {
    cwd: ROOT,
    env: { ...process.env, CHROME_PATH: chromiumPath() },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
  });
  console.log(stdout);
  return stdout;
}

await main(() => {
  const [targets, knownShort] = [join(SCORERS, 'targets.json'), join(ROOT, '.ci/known-short.json')].map((file) =>
    JSON.parse(readFileSync(file, 'utf8')),
  );
  const outputs = Object.fromEntries(['core.mjs', 'pages.mjs'].map((scorer) => [scorer, score(scorer)]));
  const { faults, notes } = judge(outputs, targets, knownShort);
  for (const note of notes) console.log(note);
  if (faults.length) throw new Error(faults.join('\n'));
  console.log('No target was lost.');
});
