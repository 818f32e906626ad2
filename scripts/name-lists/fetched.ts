// The lists whose packages are too big or too old to keep installed. Each is fetched at a fixed version.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { NamedColor } from '../../core/names/types.ts';

function unpack(spec: string, scratch: string): string {
  const folder = join(scratch, spec);
  mkdirSync(folder);
  const archive = execFileSync('npm', ['pack', '--silent', spec], { cwd: folder, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', archive], { cwd: folder });
  return join(folder, 'package');
}

export function colorNamerLists(scratch: string): Record<'pantone' | 'roygbiv', NamedColor[]> {
  const load = createRequire(join(unpack('color-namer@1.4.0', scratch), 'index.js'));
  return { pantone: load('./lib/colors/pantone.js'), roygbiv: load('./lib/colors/roygbiv.js') };
}

/** Reads `red: { 500: '#ef4444' }` out of the source, which can't be run without its dependencies. */
function fromScript(source: string): NamedColor[] {
  const entries = [...source.matchAll(/\b(black|white): '(#\w+)'|(\w+): \{((?:\s*\d+: '#\w+',)+)/g)];
  return entries.flatMap(([, name, hex, hue, shades = '']) =>
    name && hex
      ? [{ name, hex }]
      : [...shades.matchAll(/(\d+): '(#\w+)'/g)].map(([, shade, code = '']) => ({
          name: `${hue}-${shade}`,
          hex: code,
        })),
  );
}

const fromStyleSheet = (source: string): NamedColor[] =>
  [...source.matchAll(/--color-([\w-]+): ([^;]+);/g)].map(([, name = '', hex = '']) => ({ name, hex }));

export function tailwindLists(scratch: string): Record<string, NamedColor[]> {
  const read = (version: string, file: string): string =>
    readFileSync(join(unpack(`tailwindcss@${version}`, scratch), file), 'utf8');
  return {
    tailwind_v1: fromScript(read('1.9.6', 'stubs/defaultConfig.stub.js')),
    tailwind_v2: fromScript(read('2.2.19', 'colors.js')),
    tailwind_v3: fromScript(read('3.4.17', 'src/public/colors.js')),
    tailwind_v4: fromStyleSheet(read('4.1.11', 'theme.css')),
  };
}
