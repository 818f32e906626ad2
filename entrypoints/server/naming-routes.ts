import { quote } from '../../core/colour/quote.ts';
import { paletteTitle } from '../../core/names/palette-title.ts';
import type { NameMatch, Namer } from '../../core/names/types.ts';
import { colorFields, rounded } from './color-fields.ts';
import { FEED_COLORS, type FeedEvent } from './feed.ts';
import { LIMITS } from './limits.ts';
import { describeList, describeLists, namerFor } from './lists.ts';
import { type App, type Call, headersFor, Refusal, type Reply, send, sendJson } from './reply.ts';
import { swatchSvg } from './swatch.ts';
import { entriesOf, sendWholeList } from './whole-list.ts';

export interface NamingOptions {
  maxColors: number;
  /** Present only while the feed is switched on. */
  announce?: (event: FeedEvent) => void;
}

const SHORTEST_SEARCH = 3;
const DEFAULT_RESULTS = 20;

const listKeyOf = ({ req }: Call): string =>
  req.query('list') || (req.query('goodnamesonly') === 'true' ? 'bestOf' : 'default');

function requestedDigits(call: Call, maxColors: number): string[] {
  const written = call.req.param('values') || call.req.query('values') || '';
  const values = written.toLowerCase().split(',').filter(Boolean);
  if (values.length > maxColors) {
    throw new Refusal(400, `"values" has ${values.length} colours; the limit is ${maxColors}.`);
  }
  const bad = values.find((value) => !/^(?:[\da-f]{3}){1,2}$/.test(value));
  // A 400 would fit better, but color-name-api's clients expect a 404.
  if (bad) throw new Refusal(404, `${quote(bad)} is not a hex colour: use three or six hex digits, without "#".`);
  return values;
}

function uniqueNames(namer: Namer, codes: string[]): NameMatch[] {
  if (codes.length > LIMITS.uniqueColors) {
    throw new Refusal(
      400,
      `"values" has ${codes.length} colours; with "noduplicates" the limit is ${LIMITS.uniqueColors}.`,
    );
  }
  try {
    return namer.unique(codes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const availableCount = new Set(entriesOf(namer).map(({ name }) => name)).size;
    throw new Refusal(409, error.message, { availableCount, totalCount: namer.size, requestedCount: codes.length });
  }
}

function requestFields({ env: { incoming }, req }: Call): FeedEvent['request'] {
  const url = (incoming.url ?? '').replace(/^\/v1\/?/, '/');
  return { url, method: req.method, xReferrer: req.header('x-referrer') || null };
}

async function nameColors(call: Call, { maxColors, announce }: NamingOptions): Promise<Response> {
  const list = listKeyOf(call);
  const namer = await namerFor(list);
  const values = requestedDigits(call, maxColors);
  if (!values.length) {
    const title = `All the ${list} names`;
    const first = entriesOf(namer).slice(0, FEED_COLORS);
    announce?.({
      paletteTitle: title,
      colors: first.map((entry) => colorFields(entry)),
      list,
      request: requestFields(call),
    });
    return sendWholeList(call, title, namer);
  }

  const codes = values.map((digits) => `#${digits}`);
  const matches =
    call.req.query('noduplicates') === 'true' ? uniqueNames(namer, codes) : codes.map((code) => namer.nearest(code));
  const colors = matches.map((match, at) =>
    Object.assign(colorFields(match, values[at]), { requestedHex: codes[at], distance: rounded(match.distance) }),
  );
  const answer = { paletteTitle: paletteTitle(matches.map(({ name }) => name)), colors };
  announce?.({ ...answer, list, request: requestFields(call) });
  return sendJson(call, answer);
}

async function searchNames(call: Call): Promise<Response> {
  const namer = await namerFor(listKeyOf(call));
  const name = (call.req.query('name') || call.req.param('name') || '').trim();
  if (name.length < SHORTEST_SEARCH) throw new Refusal(404, `"name" must have at least ${SHORTEST_SEARCH} characters.`);
  if (name.length > LIMITS.searchLength)
    throw new Refusal(400, `"name" may have ${LIMITS.searchLength} characters at most.`);
  const wanted = call.req.query('maxResults') || String(DEFAULT_RESULTS);
  if (!/^\d+$/.test(wanted)) throw new Refusal(400, `"maxResults" must be a whole number, not ${quote(wanted)}.`);
  const found = namer.search(name, Math.min(Number(wanted), LIMITS.searchResults));
  return sendJson(call, { colors: found.map((entry) => ({ ...colorFields(entry), similarity: entry.similarity })) });
}

function drawSwatch(call: Call): Reply {
  const digits = call.req.query('color') ?? '';
  if (!/^(?:[\da-f]{3,4}){1,2}$/i.test(digits) || digits.length === 7) {
    throw new Refusal(400, `"color" must be a hex colour without "#", not ${quote(digits)}.`);
  }
  const name = (call.req.query('name') ?? '').trim().slice(0, LIMITS.swatchName);
  const headers = { ...headersFor('image/svg+xml; charset=utf-8'), 'content-security-policy': "default-src 'none'" };
  return send(call, swatchSvg(`#${digits}`, name), headers);
}

/** The routes that color-name-api's clients use. */
export function addNamingRoutes(app: App, options: NamingOptions): void {
  app.get('/v1/names/:name?', searchNames);
  app.get('/v1/swatch', drawSwatch);
  app.get('/v1/lists', async (call) => {
    const key = call.req.query('list');
    return sendJson(call, key ? describeList(key) : await describeLists());
  });
  app.get('/v1/:values?', (call) => nameColors(call, options));
}
