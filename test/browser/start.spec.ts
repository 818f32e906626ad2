import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { ROOT } from '../../scripts/support/root.ts';
import { expect, test } from './support/index.ts';

function start(...args: string[]): Promise<{ status: unknown; output: string }> {
  const flags = ['--headless', '--offline', '--no-build', '--screenshot', test.info().outputPath('page.png')];
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ['--import', 'tsx', 'scripts/start.ts', ...flags, ...args],
      { cwd: ROOT },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

test("npm start prints the demo shop's options, and saves a screenshot with a tooltip", async () => {
  const { status, output } = await start();
  for (const line of [
    /Sagebrush +radio .*green/,
    /Black +radio +\(nothing is added\)/,
    /Regatta +button .*blue.*white/,
    /Damson +button .*purple/,
    /Teal.* option .*(blue|green)/,
    /Gloaming +button .*purple/,
    /with the tooltip ".*green/i,
  ])
    expect(output).toMatch(line);
  expect(output).not.toMatch(/XS|Add to bag/);
  expect(status).toBe(0);
  expect(PNG.sync.read(readFileSync(test.info().outputPath('page.png'))).width).toBe(1280);
});

test('npm start opens a file, with its style sheet', async () => {
  expect(await start('test/browser/fixtures/markup/nameless-buttons.html')).toEqual({
    status: 0,
    output: expect.stringMatching(/3 colour options.*no name.*red.*green.*blue/s),
  });
});

test('npm start says why a page could not be opened', async ({ site }) => {
  expect(await start(site.url('/gone'))).toEqual({ status: 1, output: expect.stringContaining('status 404') });
});
