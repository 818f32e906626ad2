import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const MAIN = fileURLToPath(new URL('../../dist/entrypoints/cli/main.js', import.meta.url));

/** Starts the built command (`npm run build:library`), with none of this shell's settings. It ends with the test. */
export function start(args, { env = {}, cwd = undefined } = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function plainhue(args, { input = '', ...options } = {}) {
  const child = start(args, options);
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout: stdout.toString(), stderr, status };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'plainhue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
