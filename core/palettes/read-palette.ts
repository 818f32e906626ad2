import { readCsvColors } from './csv.ts';
import { tidyName } from './entries.ts';
import { FileProblem } from './file-problem.ts';
import { fileText } from './file-text.ts';
import { GIMP_START, readGimpPalette } from './gimp.ts';
import { readJsonPalette } from './json.ts';
import { MAX_NAME_LENGTH, MAX_PALETTE_BYTES, MAX_PALETTE_COLORS, type Palette } from './palette.ts';

/** A comment, a brace, or a bracket that opens a JSON value. "[Draft] Paints" is a table's title. */
const JSON_START = /^\s*(?:\/\/.*[\r\n]\s*[[{]|\{|\[\s*(?:[[\]{"]|$))/;

/** Round a file that was copied from Markdown. Only the marks go, so line numbers still hold. */
const CODE_FENCE = /^```\w*$/gm;

/** Room for the most colours that we take, with gaps between them, and with thirty cells or fields each. */
const MAX_LINES = 3 * MAX_PALETTE_COLORS;
const MAX_VALUES = 30 * MAX_PALETTE_COLORS;

/** A few megabytes can hold millions of rows, so they are counted before any is built. */
function refuseOver(limit: number, marks: RegExp, text: string): void {
  for (let count = 1; marks.test(text); count++)
    if (count > limit) throw new FileProblem('tooManyRows', { value: limit });
}

function parse(written: string): Palette {
  const text = written.replace(CODE_FENCE, '');
  const isJson = JSON_START.test(text);
  refuseOver(MAX_VALUES, isJson ? /[,[{]/g : /[,;|\t]/g, text);
  if (isJson) return readJsonPalette(text);
  refuseOver(MAX_LINES, /\r\n?|\n/g, text);
  return GIMP_START.test(text) ? readGimpPalette(text) : { name: '', colors: readCsvColors(text) };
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
