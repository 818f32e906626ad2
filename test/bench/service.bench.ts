// The built service under load on loopback, with colours that never repeat, beside a server that does no work at all.
import { once } from 'node:events';
import { compareFields } from './support/compare-fields.ts';
import { get, load, post } from './support/load.ts';
import { COMMAND, freshHex, freshLabel, freshTitle, median, printTable, startMeasured } from './support/measured.ts';

/** Counted, not timed, so that a busy machine still warms the code up as fully as an idle one. */
const REQUESTS = Number(process.env.REQUESTS ?? 20_000);
const CONNECTIONS = 32;
const SERVICE = [COMMAND, 'serve', '--port', '0'];
const BARE = [
  '-e',
  `const server = require('node:http').createServer((_, response) => response.end('{}'));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
];

async function serving(args, work) {
  const { child, usage } = startMeasured(args);
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec((await once(child.stdout, 'data'))[0]);
  try {
    return await work({ url, port: Number(port), usage });
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

let asked = 0;
const times = (count, make) => Array.from({ length: count }, () => make(asked++));
const hexcode = () => post('/normalize/hexcode', { code: freshHex() });
const shortText = () => post('/normalize/shorttext', { text: freshLabel(asked++) });
const name = () => get(`/v1/?values=${freshHex()}`);
const CASES = [
  ['node:http, answering `{}`', name, BARE],
  ['`/normalize/hexcode`', hexcode],
  ['`/normalize/shorttext`', shortText],
  ['`/normalize/longtext`', () => post('/normalize/longtext', { text: freshTitle(asked++) })],
  ['`/normalize/shorttext`, 100 texts', () => post('/normalize/shorttext', { texts: times(100, freshLabel) })],
  ['`/v1/`, one colour', name],
  ['`/v1/`, 100 colours', () => get(`/v1/?values=${times(100, freshHex)}`)],
];

const loads = [];
for (const [route, request, args = SERVICE] of CASES) {
  await serving(args, async ({ port, usage }) => {
    const amount = { connections: CONNECTIONS, requests: route.includes('100') ? REQUESTS / 20 : REQUESTS };
    const warming = await load(port, request, amount);
    const before = await usage();
    const { count, failed, rate, p99 } = await load(port, request, amount);
    const after = await usage();
    loads.push({
      [`${CONNECTIONS} connections`]: route,
      'Requests a second': Math.round(rate),
      'Requests a CPU second': Math.round(count / (after.seconds - before.seconds)),
      'p99, ms': Number(p99.toFixed(1)),
      'Peak MB': Math.round(after.megabytes),
      Failed: failed + warming.failed,
    });
  });
}
printTable(loads);

const starts = [];
for (const [route, request] of [CASES[1], CASES[2], CASES[5]]) {
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const launched = performance.now();
    await serving(SERVICE, async ({ port, usage }) => {
      await load(port, request, { connections: 1, requests: 1 });
      rounds.push({ wall: performance.now() - launched, cpu: (await usage()).seconds * 1000 });
    });
  }
  const middle = (key) => Math.round(median(rounds.map((round) => round[key])));
  starts.push({ 'From launch to a first answer': route, ms: middle('wall'), 'CPU ms': middle('cpu') });
}
printTable(starts);

const fields = await serving(SERVICE, ({ url }) => compareFields(url));
printTable(fields);
if (loads.some((row) => row.Failed) || fields.some((row) => row.Differ)) process.exitCode = 1;
