import { spawnSync } from 'node:child_process';
import { ROOT } from './root.ts';

/** Runs `npm` or `npx` in the project's folder, with its output on ours, and says whether it succeeded. */
export function run(command: 'npm' | 'npx', args: string[], env: Record<string, string> = {}): boolean {
  // On Windows both are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env }, shell }).status === 0;
}

/** Runs a script's body, and turns what it throws into one line and exit code 1. */
export async function main(body: () => void | Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
