/** What makes a spreadsheet run a cell, in ASCII and full-width forms (OWASP, "CSV injection"). */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Writes text as one cell. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function csvCell(text: string, separator = ','): string {
  const inert = FORMULA_START.test(text) || isGuarded(text) ? `'${text}` : text;
  // Any of the usual separators is quoted, since the spreadsheet's locale decides which one it splits on.
  return /[",;\t\r\n]/.test(inert) || inert.includes(separator) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Takes off the apostrophe that `csvCell` added, so that an export reads back as it was. */
export function unguardCell(cell: string): string {
  return isGuarded(cell) ? cell.slice(1) : cell;
}

function isGuarded(cell: string): boolean {
  return cell.startsWith("'") && FORMULA_START.test(cell.replace(/^'+/, ''));
}
