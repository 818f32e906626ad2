import { detectDialect, SEPARATOR_LINE } from './dialect.ts';
import { createRowReader } from './rows.ts';

export interface TableRow {
  cells: string[];
  /** The line that the row starts on, from 1, for messages. */
  line: number;
}

/** The rows of a whole CSV or TSV file, with cells trimmed, and without empty rows or a `sep=` line. */
export function readTable(text: string): TableRow[] {
  const reader = createRowReader(detectDialect(text));
  return [...reader.write(text), ...reader.end()]
    .slice(SEPARATOR_LINE.test(text) ? 1 : 0)
    .map(({ cells, line }) => ({ cells: cells.map((cell) => cell.trim()), line }))
    .filter(({ cells }) => cells.some(Boolean));
}
