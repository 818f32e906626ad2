// What each import adds to a consumer's bundle, minified and gzipped. Name lists load on demand and are not counted.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { printTable } from './support/measured.ts';

const LIBRARY = JSON.stringify(join(import.meta.dirname, '../../dist/core/index.js'));
const folder = mkdtempSync(join(tmpdir(), 'plainhue-bench-'));
const entry = join(folder, 'entry.js');

const rows = [];
for (const name of ['normalizeHex', 'parseColor', 'describeColor', 'loadNamer', 'normalizeShortText', '*']) {
  writeFileSync(entry, `export ${name === '*' ? name : `{ ${name} }`} from ${LIBRARY};`);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['es'] }, rolldownOptions: { output: { minify: true } } },
  });
  const loaded = output.filter(({ isDynamicEntry }) => !isDynamicEntry).map(({ code }) => code);
  rows.push({ Import: `\`${name}\``, 'kB, gzipped': Number((gzipSync(loaded.join('')).length / 1000).toFixed(1)) });
}
rmSync(folder, { recursive: true });
printTable(rows);
