// npm test [-- <part of a file's name>...]: builds, then runs the unit tests and the browser tests.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumPath, firefoxPath } from './support/browsers.ts';
import { main, run } from './support/run.ts';
import { summary, type Tally, tally } from './test/tally.ts';

const filters = process.argv.slice(2);

/** Gives a test runner a file for its JSON report, and counts what it wrote there. */
function counted(runner: (reportFile: string) => boolean): Tally {
  const folder = mkdtempSync(join(tmpdir(), 'plainhue-test-'));
  const file = join(folder, 'report.json');
  try {
    const exitedWell = runner(file);
    return tally(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined, exitedWell);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const unitTests = (report: string): boolean =>
  run('npx', [
    'vitest',
    'run',
    '--passWithNoTests',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${report}`,
    ...filters,
  ]);

const browserTests = (report: string): boolean =>
  run('npx', ['playwright', 'test', '--pass-with-no-tests', '--reporter=list,json', ...filters], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: report,
  });

// Getting a browser here keeps two workers from both trying. Where one can't be had, the tests that need it fail.
await main(() => void chromiumPath());
await main(() => void firefoxPath());

const built = ['build', 'build:firefox'].every((script) => run('npm', ['run', '--silent', script]));
const { line, ok } = summary(built ? [counted(unitTests), counted(browserTests)] : [tally(undefined, false)]);
console.log(`\n${line}`);
process.exitCode = ok ? 0 : 1;
