// Plainhue beside color-name-api's search and color-namer: one process, one list, the same distinct random colours.
// Times are CPU time, and each figure is the median of several rounds.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { differenceCiede2000, lab65, parse } from 'culori';
import { installPeer } from './peers/install.ts';

const LIBRARY = pathToFileURL(join(import.meta.dirname, '../../dist/core/index.js')).href;
const TARGET = 20;
const ROUNDS = 5;
const CHECKED = Number(process.env.CHECKED ?? 1000);

const { createNamer } = await import(LIBRARY);
const apiFolder = installPeer('color-name-api');
const { default: Closest } = await import(pathToFileURL(join(apiFolder, 'src/closestColor.js')).href);
const colorNamer = createRequire(import.meta.url)(installPeer('color-namer'));

let state = 12345;
/** Every 24-bit value once, in a scrambled order, so that no colour is ever asked about twice. */
function freshColors(count) {
  return Array.from({ length: count }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) & 0xffffff;
    const code = Math.imul(state ^ (state >> 12), 0x9e3779) & 0xffffff;
    return `#${(code ^ (code >> 12)).toString(16).padStart(6, '0')}`;
  });
}

function cpuMicroseconds(job) {
  globalThis.gc();
  // The collector's threads finish after it returns, and their time must not be charged to the job.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// Each tool takes a list and gives a function from a hex to the nearest entry.
const plainhue = (list) => createNamer(list).nearest;

/** Only the parsing and the tree search: the server also fills a cache and works out each answer's other fields. */
function colorNameApi(list) {
  const closest = new Closest(
    list.map(({ hex }) => parse(hex)),
    false,
  );
  closest.cache = { has: () => false, set() {} };
  return (hex) => list[closest.get(parse(hex), hex).index];
}

function colorNamerOn(list) {
  colorNamer.lists.bench = list.map((entry) => ({ ...entry }));
  return (hex) => colorNamer(hex, { pick: ['bench'] }).bench[0];
}

function perQuery(nearest, count) {
  const colors = freshColors(count);
  let letters = 0;
  const time = cpuMicroseconds(() => {
    for (const color of colors) letters += nearest(color).name.length;
  });
  if (letters < count) throw new Error('A tool gave no name.');
  return time / count;
}

// Straight from its package, since loading it through Plainhue would warm our code.
const list = JSON.parse(
  readFileSync(join(import.meta.dirname, '../../node_modules/color-name-list/dist/colornames.json')),
);
const tools = [
  { name: 'Plainhue', start: plainhue, queries: 200_000 },
  { name: 'color-name-api', start: colorNameApi, queries: 6000 },
  { name: 'color-namer', start: colorNamerOn, queries: 1 },
].map((tool) => ({ ...tool, starts: [], colds: [], times: [] }));

function firstAnswer(tool) {
  const [color] = freshColors(1);
  return cpuMicroseconds(() => {
    tool.nearest = tool.start(list);
    tool.nearest(color);
  });
}

// Code is cold only once in a process, so this script runs itself again to time that.
const coldTool = tools.find(({ name }) => name === process.env.COLD_TOOL);
if (coldTool) {
  console.log(firstAnswer(coldTool));
  process.exit();
}

for (let round = 0; round < ROUNDS; round++) {
  for (const tool of tools) {
    tool.starts.push(firstAnswer(tool));
    tool.times.push(perQuery(tool.nearest, tool.queries));
    const env = { ...process.env, COLD_TOOL: tool.name };
    tool.colds.push(Number(execFileSync(process.execPath, [...process.execArgv, import.meta.filename], { env })));
  }
}

const distance = differenceCiede2000();
const labs = list.map(({ hex }) => lab65(hex));
const truths = freshColors(CHECKED).map((hex) => {
  const lab = lab65(hex);
  let [best, least] = [0, Infinity];
  labs.forEach((other, place) => {
    const gap = distance(lab, other);
    if (gap < least) [best, least] = [place, gap];
  });
  return [hex, list[best].name];
});
const missesOf = ({ nearest }) => truths.filter(([hex, name]) => nearest(hex).name !== name).length;

const [ours, api] = tools;
const figure = (value) => Number(value.toPrecision(3));
console.log(
  `${list.length} names, checked against brute force on ${CHECKED} colours (color-namer uses CIE76, so it isn't)`,
);
console.table(
  Object.fromEntries(
    tools.map((tool) => [
      tool.name,
      {
        'µs a query': figure(median(tool.times)),
        'queries a second': figure(1e6 / median(tool.times)),
        'first answer, ms': figure(median(tool.starts) / 1000),
        'the same with cold code, ms': figure(median(tool.colds) / 1000),
        ...(tool.start === colorNamerOn ? {} : { misses: missesOf(tool) }),
      },
    ]),
  ),
);
const ratios = {
  'queries a second': median(api.times) / median(ours.times),
  'first answer': median(api.starts) / median(ours.starts),
  'first answer with cold code': median(api.colds) / median(ours.colds),
};
for (const [what, ratio] of Object.entries(ratios)) console.log(`${what}: ${figure(ratio)} × color-name-api`);

console.log('\nRandom lists, each ten times as long as the last');
console.table(
  [3200, 32_000, 320_000].map((size) => {
    const nearest = plainhue(freshColors(size).map((hex) => ({ name: hex, hex })));
    return { names: size, 'µs a query': figure(median(Array.from({ length: 5 }, () => perQuery(nearest, 50_000)))) };
  }),
);

const COLD_START = `
  const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const { loadNamer } = await import(${JSON.stringify(LIBRARY)});
  const [before, start] = [used(), performance.now()];
  const namer = await loadNamer('default');
  namer.nearest('#5a7d6b');
  console.log(JSON.stringify([performance.now() - start, used() - before, namer.size]));`;
const colds = Array.from({ length: 5 }, () =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', COLD_START], { encoding: 'utf8' }),
  ),
);
const [coldTime, coldMemory] = [0, 1].map((column) => median(colds.map((row) => row[column])));
console.log(
  `In a new process, from disk to the first answer: ${figure(coldTime)} ms by the clock, keeping ${figure(coldMemory / 1e6)} MB`,
);

if (missesOf(ours) > 0 || Object.values(ratios).some((ratio) => ratio < TARGET)) {
  console.error(`Short of the target: no misses, and ${TARGET} × color-name-api.`);
  process.exitCode = 1;
}
