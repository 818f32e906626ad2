import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { chromiumPath, firefoxPath } from '../../scripts/support/browsers.ts';

let folder: string;

function program(name: string, body = '') {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}`, { mode: 0o755 });
  return join(folder, name);
}

// With only this folder on PATH, the one package manager within reach is the test's own stand-in.
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'plainhue-path-'));
  vi.stubEnv('PATH', folder).stubEnv('CHROME_PATH', '').stubEnv('FIREFOX_PATH', '');
  vi.spyOn(console, 'error').mockReturnValue();
});

afterEach(() => {
  vi.unstubAllEnvs().restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('PATH is searched, and CHROME_PATH wins over it', () => {
  const found = program('chromium-browser');
  expect(chromiumPath()).toBe(found);
  vi.stubEnv('CHROME_PATH', program('mine'));
  expect(chromiumPath()).toBe(join(folder, 'mine'));
});

test('a CHROME_PATH that is no program is named, not passed over', () => {
  program('chromium');
  vi.stubEnv('CHROME_PATH', folder);
  expect(chromiumPath).toThrow(`CHROME_PATH is ${folder}`);
});

test.runIf(process.platform === 'linux')("root gets Debian's package, and is told so", () => {
  vi.spyOn(process, 'getuid').mockReturnValue(0);
  program('apt-get', `case "$*" in install*firefox-esr*) /bin/cp "$0" '${folder}/firefox-esr';; esac`);
  expect(firefoxPath()).toBe(join(folder, 'firefox-esr'));
  expect(console.error).toHaveBeenCalledWith(
    expect.stringContaining('Firefox is missing, so running: apt-get install'),
  );
});

test.runIf(process.platform === 'linux')('anyone else is given the one command to run', () => {
  vi.spyOn(process, 'getuid').mockReturnValue(1000);
  program('apt-get');
  expect(firefoxPath).toThrow('run: sudo apt-get install firefox-esr');
});
