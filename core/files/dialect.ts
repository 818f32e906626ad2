import { createRowReader, type Dialect } from './rows.ts';

/** Rarest in ordinary text first, so that a tie goes to the one least likely to be there by chance. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLED_CHARACTERS = 65_536;

/** Excel's way of stating the separator, on a first line of its own. */
export const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:[\r\n]|$)/i;

/** From 0 to 1: how many rows the separator splits, and how many of those into the same number of cells. */
function tidiness(sample: string, dialect: Dialect): number {
  const reader = createRowReader(dialect);
  const rows = reader.write(sample);
  try {
    rows.push(...reader.end().filter(({ text }) => text));
  } catch {
    // The sample stops inside a quoted cell, or this separator misreads the quotes: close it, and judge what there is.
    return sample.endsWith('\n"') ? 0 : tidiness(`${sample}\n"`, dialect);
  }
  const filled = rows.filter(({ text }) => text.trim());
  const rowsByWidth = new Map<number, number>();
  let split = 0;
  for (const { cells } of filled) {
    if (cells.length < 2) continue;
    split++;
    rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
  }
  return (split + Math.max(0, ...rowsByWidth.values())) / (2 * filled.length || 1);
}

/** Finds the separator and line ending from the start of a file. A file of one column counts as comma-separated. */
export function detectDialect(text: string): Dialect {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const unquoted = sample.replace(/"[^"]*(?:"|$)/g, '');
  const newline = unquoted.includes('\r') && !unquoted.includes('\n') ? '\r' : '\n';
  const stated = SEPARATOR_LINE.exec(sample)?.[1];
  if (stated) return { separator: stated, newline };

  let best = { separator: ',', score: 0 };
  for (const separator of SEPARATORS) {
    const score = sample.includes(separator) ? tidiness(sample, { separator, newline }) : 0;
    if (score > best.score && (score >= 0.5 || separator === ',')) best = { separator, score };
  }
  return { separator: best.separator, newline };
}
