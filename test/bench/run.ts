// Runs each `*.bench.ts` in a process of its own, so that one's heap and JIT state can't colour another's figures.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length) {
  console.error(`No benchmark is called ${unknown.join(', ')}. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

if (spawnSync('npm', ['run', '--silent', 'build'], { stdio: ['ignore', 'ignore', 'inherit'] }).status) process.exit(1);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length ? asked : known) {
  console.log(`\n## ${name}`);
  const file = join(import.meta.dirname, `${name}.bench.ts`);
  if (spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
