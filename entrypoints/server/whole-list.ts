import { pipeline, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { NamedColor, Namer } from '../../core/names/types.ts';
import { colorFields } from './color-fields.ts';
import { acceptsGzip, type Call, headersFor, JSON_TYPE } from './reply.ts';

/** About two milliseconds of work. */
const SLICE = 200;

const entriesByNamer = new WeakMap<Namer, NamedColor[]>();

/** One copy of a list's entries, however many slow clients are reading it. */
export function entriesOf(namer: Namer): NamedColor[] {
  const entries = entriesByNamer.get(namer) ?? namer.entries();
  entriesByNamer.set(namer, entries);
  return entries;
}

async function* slices(paletteTitle: string, entries: NamedColor[]): AsyncGenerator<string> {
  yield `{"paletteTitle":${JSON.stringify(paletteTitle)},"colors":[`;
  for (let start = 0; start < entries.length; start += SLICE) {
    const colors = entries.slice(start, start + SLICE).map((entry) => colorFields(entry));
    yield (start ? ',' : '') + JSON.stringify(colors).slice(1, -1);
    await setImmediate();
  }
  yield ']}';
}

/** The longest list is 11 MB of JSON. Made a slice at a time, as the client reads, it holds up nobody and fills nothing. */
export function sendWholeList(call: Call, paletteTitle: string, namer: Namer): Response {
  const isPacked = acceptsGzip(call);
  const headers = { ...headersFor(JSON_TYPE), ...(isPacked && { 'content-encoding': 'gzip' }) };
  if (call.env.incoming.method === 'HEAD') return new Response(null, { headers });
  const json = Readable.from(slices(paletteTitle, entriesOf(namer)), { objectMode: false });
  // The only failure is a client that left.
  pipeline([json, ...(isPacked ? [createGzip()] : []), call.env.outgoing.writeHead(200, headers)], () => {});
  return RESPONSE_ALREADY_SENT;
}
