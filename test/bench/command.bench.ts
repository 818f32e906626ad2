// `plainhue normalize` on a million rows, beside Papa Parse merely reading the same file and writing it out again.
import { once } from 'node:events';
import { appendFileSync, closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, commonLabel, freshLabel, freshTitle, median, printTable, startMeasured } from './support/measured.ts';

const ROWS = Number(process.env.ROWS ?? 1_000_000);
const TARGET = { rowsASecond: 50_000, megabytes: 200 };
const folder = mkdtempSync(join(tmpdir(), 'plainhue-bench-'));
const [input, output] = [join(folder, 'in'), join(folder, 'out')];

const COPY = `const Papa = require('papaparse'), fs = require('node:fs');
Papa.parse(fs.createReadStream(process.argv[1], 'utf8'), { chunk: ({ data }) => fs.writeSync(1, Papa.unparse(data) + '\\n') });`;

const HEADER = 'sku,title,colour,size,price\n';
const csv = (label) => (at) => `SKU-${at},"${freshTitle(at)}",${label(at)},M,19.99\n`;
const jsonLine = (at) =>
  `${JSON.stringify({ sku: `SKU-${at}`, title: freshTitle(at), colour: commonLabel(at), price: 19.99 })}\n`;
const normalize = [COMMAND, 'normalize', '--quiet'];

const CASES = [
  ['Papa Parse, copy only', HEADER, csv(commonLabel), ['-e', COPY]],
  ['CSV, labels that repeat', HEADER, csv(commonLabel), normalize],
  ['CSV in UTF-16', HEADER, csv(commonLabel), normalize, 'utf16le'],
  ['JSON Lines', '', jsonLine, normalize],
  ['CSV, every label different', HEADER, csv(freshLabel), normalize],
  ['CSV, titles', HEADER, csv(commonLabel), [...normalize, '--titles']],
];

async function measure(args) {
  const file = openSync(output, 'w');
  const started = performance.now();
  const { child } = startMeasured(args, file);
  let usage = { seconds: Number.NaN, megabytes: Number.NaN };
  child.on('message', (message) => {
    usage = message;
  });
  const [status] = await once(child, 'close');
  closeSync(file);
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}.`);
  return { ...usage, wall: (performance.now() - started) / 1000 };
}

async function countLines(path) {
  let lines = 0;
  for await (const chunk of createReadStream(path))
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  return lines;
}

try {
  const table = [];
  for (const [name, header, row, args, encoding] of CASES) {
    writeFileSync(input, header, encoding);
    for (let start = 0; start < ROWS; start += 10_000) {
      appendFileSync(
        input,
        Array.from({ length: Math.min(10_000, ROWS - start) }, (_, at) => row(start + at)).join(''),
        encoding,
      );
    }
    const { seconds, megabytes, wall } = await measure([...args, input]);
    const isOurs = args[0] === COMMAND;
    if (isOurs && (await countLines(output)) !== ROWS + (header ? 1 : 0)) throw new Error(`${name}: rows were lost.`);
    const holds = ROWS / seconds >= TARGET.rowsASecond && megabytes < TARGET.megabytes;
    table.push({
      [`${ROWS.toLocaleString('en')} rows`]: name,
      'Rows a second': Math.round(ROWS / wall),
      'Rows a CPU second': Math.round(ROWS / seconds),
      'Peak MB': Math.round(megabytes),
      Target: isOurs ? (holds ? 'holds' : 'short') : '',
    });
  }
  printTable(table);

  const starts = [];
  for (let round = 0; round < 5; round++) starts.push((await measure([COMMAND, 'dusty rose', '#55aded'])).wall);
  console.log(`plainhue "dusty rose" '#55aded': ${Math.round(median(starts) * 1000)} ms from launch to exit`);
} finally {
  rmSync(folder, { recursive: true });
}
