import { quote } from '../../../core/colour/quote.ts';
import { csvCell } from '../../../core/files/csv-cell.ts';
import { detectDialect, SEPARATOR_LINE } from '../../../core/files/dialect.ts';
import { createRowReader, type Row } from '../../../core/files/rows.ts';
import { chooseColumn, colorShare } from './choose-column.ts';
import { findHeader } from './find-header.ts';
import { mentionsColor, titleRank } from './headings.ts';
import { followColorOption } from './option-pairs.ts';
import { type Annotator, addedNames, type CatalogueOptions, type Report } from './options.ts';
import { createCellReader, type Reading } from './read-cell.ts';

/** Spreadsheets stop here. Padding every row to one freak row's width would multiply the file's size. */
const MAX_COLUMNS = 16_384;
const JUDGED_CELLS = 500_000;

interface Layout {
  /** Rows above this line are copied as they are. */
  firstLine: number;
  header: Row | undefined;
  /** Our cells come after this many. */
  width: number;
  source: string;
  reading: Reading;
  cellOf(cells: string[]): string;
}

const isEmpty = ({ cells }: Row): boolean => cells.every((cell) => !cell.trim());

function layOut(sample: Row[], options: CatalogueOptions): Layout {
  const first = findHeader(sample, options.column);
  if (!first) throw new RangeError('The catalogue is empty.');
  const rows = sample.filter(({ line }) => line >= first.line);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > MAX_COLUMNS) throw new RangeError(`A row has ${width} cells; the limit is ${MAX_COLUMNS}.`);

  const header = options.noHeader ? undefined : first;
  const body = rows.slice(header ? 1 : 0, JUDGED_CELLS / width).map(({ cells }) => cells);
  const headings = header?.cells ?? [];
  const layout = { firstLine: header?.line ?? 0, header, width };
  const colorOption = options.column === undefined && !options.titles && followColorOption(headings, body);
  if (colorOption) return { ...layout, source: 'the colour option', reading: 'label', cellOf: colorOption };

  const columns = Array.from({ length: width }, (_, index) => ({
    heading: headings[index] ?? '',
    values: body.map((cells) => cells[index] ?? ''),
  }));
  const { index, reading } = chooseColumn(columns, options);
  const heading = headings[index]?.trim() ?? '';
  const isHeading = (cell: string): boolean => mentionsColor(cell) || titleRank(cell) !== undefined;
  // A "heading" that is itself a colour, with no known heading beside it, is the first product.
  const wasNamed = options.column !== undefined && options.column !== String(index + 1);
  if (heading && !wasNamed && !headings.some(isHeading) && colorShare([heading], options.lang) === 1) {
    return { ...layOut(rows, { ...options, noHeader: true, column: String(index + 1) }), firstLine: first.line };
  }
  const source = `${reading === 'title' ? 'the titles in ' : ''}column ${heading ? quote(heading) : index + 1}`;
  return { ...layout, source, reading, cellOf: (cells) => cells[index] ?? '' };
}

function createRowWriter(
  layout: Layout,
  separator: string,
  lang: string | undefined,
  report: Report,
): (row: Row) => string {
  const { firstLine, header, width, cellOf } = layout;
  const addedCells = (cells: string[]): string => cells.map((cell) => separator + csvCell(cell, separator)).join('');
  const colorCells = createCellReader(layout.reading, lang, ({ families, codes }) =>
    addedCells([families.join('|'), codes.join('|')]),
  );
  const noColor = addedCells(['', '']);

  function added(row: Row): string {
    if (row === header) return addedCells(addedNames((name) => row.cells.some((cell) => cell.trim() === name)));
    if (isEmpty(row)) return noColor;
    report.rows++;
    const extra = row.cells.slice(header?.cells.length ?? width);
    if (row.cells.length > width || extra.some((cell) => cell.trim())) {
      report.addFault('more cells than the header', row.line);
    }
    const cells = colorCells(cellOf(row.cells));
    if (cells) report.rowsWithColor++;
    return cells ?? noColor;
  }

  return (row: Row): string => {
    const { cells, text, ending, line } = row;
    if (line < firstLine || (cells.length === 1 && !text.trim())) return text + ending;
    return text + separator.repeat(Math.max(0, width - cells.length)) + added(row) + ending;
  };
}

/** Each row is copied character for character, and our two cells follow it. */
export function annotateTable(sample: string, options: CatalogueOptions, report: Report): Annotator {
  const detected = detectDialect(sample);
  const separator = options.separator ?? detected.separator;
  const reader = createRowReader({ ...detected, separator });
  const skipped = SEPARATOR_LINE.test(sample) ? 1 : 0;
  let held: Row[] = [];
  let writeRow: ((row: Row) => string) | undefined;

  return {
    write(text, last): string {
      const rows = held.concat(reader.write(text), last ? reader.end() : []);
      if (!writeRow) {
        // Very long rows can use up the sample before there is anything to judge by.
        held = !last && rows.length < 3 ? rows : [];
        if (!last && rows.length < 3) return '';
        const layout = layOut(rows.slice(skipped), options);
        report.source = layout.source;
        const firstLine = Math.max(layout.firstLine, skipped + 1);
        writeRow = createRowWriter({ ...layout, firstLine }, separator, options.lang, report);
      }
      return rows.map(writeRow).join('');
    },
  };
}
