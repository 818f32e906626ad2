// Time per colour, in CPU microseconds, beside color-namer's nearest basic colour.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describeColor, normalizeHex } from '../../dist/core/index.js';
import { installPeer } from './peers/install.ts';

const colorNamer = createRequire(import.meta.url)(installPeer('color-namer'));
const codes = Array.from(
  { length: 100_000 },
  (_, i) => `#${((i * 10_368_889) % 2 ** 24).toString(16).padStart(6, '0')}`,
);

function microseconds(name, count) {
  const some = codes.slice(0, count);
  const rounds = Array.from({ length: 7 }, () => {
    const start = process.cpuUsage();
    for (const code of some) name(code);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / count;
  });
  return { 'µs a colour': +rounds.sort((a, b) => a - b)[3].toFixed(2) };
}

console.table({
  normalizeHex: microseconds(normalizeHex, 100_000),
  describeColor: microseconds(describeColor, 100_000),
  'color-namer, basic list': microseconds((code) => colorNamer(code, { pick: ['basic'] }).basic[0], 2000),
});
console.log(`Model: ${statSync(new URL('../../assets/fitted/families.json', import.meta.url)).size} bytes`);
