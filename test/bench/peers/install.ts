import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The folder of one of the packages in this folder's package.json, installing them first if need be. */
export function installPeer(name) {
  const wanted = readJson(join(import.meta.dirname, 'package.json')).dependencies[name];
  if (!wanted) throw new Error(`${name} is not in test/bench/peers/package.json.`);
  const folder = join(import.meta.dirname, 'node_modules', name);
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest) || readJson(manifest).version !== wanted) {
    console.error('Installing the peers, once…');
    execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return folder;
}
