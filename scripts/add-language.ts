// Drafts, checks and lists a language pack: see docs/languages.md.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { addLanguage } from './add-language/add-language.ts';
import { ROOT } from './support/root.ts';

const USAGE =
  'Usage: npm run add-language -- <tag> [--glossary <file>] [--encoding <name>] [--list <key>]... [--folder <languages folder>]';

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      glossary: { type: 'string' },
      list: { type: 'string', multiple: true, default: [] },
      encoding: { type: 'string' },
      folder: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [tag, ...extra] = positionals;
  if (values.help) console.log(USAGE);
  else if (!tag || extra.length) throw new Error(`Give one language tag, such as nl or pt-BR.\n${USAGE}`);
  else {
    // npm runs scripts from the project's root, wherever they were typed.
    const typed = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
    const { listed, report } = addLanguage(tag, {
      folder: values.folder ? typed(values.folder) : join(ROOT, 'assets/languages'),
      glossary: values.glossary === undefined ? undefined : readFileSync(typed(values.glossary)),
      encoding: values.encoding,
      lists: values.list,
    });
    console.log(report.join('\n'));
    process.exitCode = listed ? 0 : 1;
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
