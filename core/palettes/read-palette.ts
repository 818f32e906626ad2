import { readCsvColors } from './csv.ts';
import { tidyName } from './entries.ts';
import { fileText } from './file-text.ts';
import { GIMP_START, readGimpPalette } from './gimp.ts';
import { readJsonPalette } from './json.ts';
import { MAX_NAME_LENGTH, MAX_PALETTE_BYTES, type Palette } from './palette.ts';

/** A comment, a brace, or a bracket that opens a JSON value. "[Draft] Paints" is a table's title. */
const JSON_START = /^\s*(?:\/\/.*[\r\n]\s*[[{]|\{|\[\s*(?:[[\]{"]|$))/;

/** Round a file that was copied from Markdown. Only the marks go, so line numbers still hold. */
const CODE_FENCE = /^```\w*$/gm;

function parse(written: string): Palette {
  const text = written.replace(CODE_FENCE, '');
  if (GIMP_START.test(text)) return readGimpPalette(text);
  if (JSON_START.test(text)) return readJsonPalette(text);
  return { name: '', colors: readCsvColors(text) };
}

/**
 * Reads a CSV, JSON or GIMP palette, telling them apart by content. One without a name of its own takes the file's.
 * @throws {FileProblem} With the line and the cause.
 */
export async function readPalette(file: File): Promise<Palette> {
  const { name, colors } = parse(await fileText(file, MAX_PALETTE_BYTES));
  const title = tidyName(name) || tidyName(file.name.replace(/(?<=.)\.\w+$/, ''));
  return { name: title.slice(0, MAX_NAME_LENGTH), colors };
}
