import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../../core/files/decode.ts';
import { ROOT } from '../support/root.ts';
import { checkPack } from './check.ts';

const BIOME = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
const LISTS = {
  words: "import type { WordPack } from '../../core/text/word-pack.ts';",
  phrases: "import type { PhrasePack } from '../../core/family/phrase-pack.ts';",
};

export function readJson(path: string): unknown {
  if (!existsSync(path)) return undefined;
  try {
    return JSON.parse(decodeText(readFileSync(path)));
  } catch (error) {
    throw new SyntaxError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

/** In the project's own format, so that a new pack passes the linter. */
export function writeFormatted(path: string, text: string): void {
  const formatted = execFileSync(process.execPath, [BIOME, 'format', `--stdin-file-path=${basename(path)}`], {
    input: text,
    cwd: ROOT,
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, formatted);
}

/** Lists every pack that has no fault: English first, then those listed before, since earlier packs lend their words first. */
export function listPacks(folder: string): { tags: string[]; faulty: string[] } {
  const file = (kind: string): string => join(folder, `${kind}.generated.ts`);
  const before = existsSync(file('phrases'))
    ? (readFileSync(file('phrases'), 'utf8')
        .split('=')
        .at(-1)
        ?.match(/[\w-]+/g) ?? [])
    : [];
  const present = readdirSync(folder)
    .filter((tag) => existsSync(join(folder, tag, 'words.json')))
    .sort();
  const tags = [...new Set(['en', ...before, ...present])].filter(
    (tag) =>
      present.includes(tag) &&
      !checkPack(readJson(join(folder, tag, 'words.json')), readJson(join(folder, tag, 'phrases.json'))).faults.length,
  );
  // `in` and `do` are language tags too, but not JavaScript names.
  const nameOf = (tag: string): string => `${tag.replaceAll('-', '')}Pack`;
  for (const [kind, typeImport] of Object.entries(LISTS)) {
    const lines = [
      '// Written by `npm run add-language`.',
      typeImport,
      ...tags.toSorted().map((tag) => `import ${nameOf(tag)} from './${tag}/${kind}.json' with { type: 'json' };`),
      `\nconst packs: Record<string, ${kind === 'words' ? 'WordPack' : 'PhrasePack'}> = { ${tags.map((tag) => `'${tag}': ${nameOf(tag)}`).join(', ')} };`,
      '\nexport default packs;\n',
    ];
    writeFormatted(file(kind), lines.join('\n'));
  }
  return { tags, faulty: present.filter((tag) => !tags.includes(tag)) };
}
