import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const COMMAND = join(import.meta.dirname, '../../../dist/entrypoints/cli/main.js');

// Loaded into the child first. It answers any message, and its own exit, with its CPU time and peak memory.
const METER = `
const report = () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  process.send({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 });
};
process.on('message', report).once('beforeExit', report).channel.unref();`;

export function startMeasured(args, stdout = 'pipe') {
  const meter = `data:text/javascript,${encodeURIComponent(METER)}`;
  const child = spawn(process.execPath, ['--import', meter, ...args], { stdio: ['ignore', stdout, 'inherit', 'ipc'] });
  const stop = () => child.kill();
  process.once('exit', stop);
  child.once('exit', () => process.off('exit', stop));
  const usage = async () => {
    child.send('report');
    return (await once(child, 'message'))[0];
  };
  return { child, usage };
}

let state = 1;
/** Steps through every 24-bit value once, so that no colour is asked about twice. */
export function freshHex() {
  state = (Math.imul(state, 1664525) + 1013904223) & 0xffffff;
  return (state ^ (state >> 12)).toString(16).padStart(6, '0');
}

const SHADES = ['', 'Light ', 'Dark ', 'Heather ', 'Washed ', 'Dusty ', 'Deep '];
const COLORS = 'Blue Navy Black White Olive Sage Rose Burgundy Camel Grey Teal Coral Ivory'.split(' ');

/** One of 91 labels, as a catalogue repeats them. */
export const commonLabel = (at) => SHADES[at % SHADES.length] + COLORS[at % COLORS.length];
export const freshLabel = (at) => `${commonLabel(at)} ${at}`;
export const freshTitle = (at) => `Women's ${commonLabel(at)} Cotton Shirt, Slim Fit, Style ${at}`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printTable(rows) {
  const lines = [Object.keys(rows[0]), Object.keys(rows[0]).map(() => '---'), ...rows.map(Object.values)];
  for (const cells of lines) console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
  console.log();
}
