// A small web site on loopback, for the demo shop and for tests.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { ROOT } from './root.ts';

export interface Reply {
  body?: string | Uint8Array;
  status?: number;
  headers?: Record<string, string>;
}

export interface Site {
  /** `http://127.0.0.1:<port>` */
  origin: string;
  url(path: string): string;
  /** Serves a reply at `path`, typed by the path's extension (HTML where it has none), and gives its address. */
  route(path: string, reply: string | Reply | RequestListener): string;
  /** Every request so far, oldest first. */
  requests: IncomingMessage[];
  close(): Promise<void>;
}

/** Folders by the path that they are served at. The first prefix that matches wins. */
export type Folders = Record<string, string>;

const DEMO = join(ROOT, 'assets/demo/');

export const DEMO_FOLDERS: Folders = { '/widget/': join(ROOT, 'dist/widget'), '/': DEMO };

/** `npm start` may serve any folder of the user's to a page with scripts, so only what a page is made of is served. */
const PART_OF_A_PAGE = /\.(html?|css|m?js|png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf)$/i;

async function fromFolders(folders: Folders, path: string): Promise<Reply> {
  const missing = { status: 404, body: 'Not found', headers: { 'content-type': 'text/plain' } };
  const [prefix, folder] = Object.entries(folders).find(([start]) => path.startsWith(start)) ?? [];
  if (!prefix || !folder) return missing;
  try {
    const file = join(folder, decodeURIComponent(path.slice(prefix.length)), path.endsWith('/') ? 'index.html' : '');
    return file.startsWith(join(folder, sep)) && (PART_OF_A_PAGE.test(file) || file.startsWith(DEMO))
      ? { body: await readFile(file) }
      : missing;
  } catch {
    return missing;
  }
}

function send(response: ServerResponse, path: string, { body, status = 200, headers = {} }: Reply): void {
  response.setHeader('content-type', getMimeType(path.toLowerCase()) ?? 'text/html; charset=utf-8');
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.writeHead(status).end(body);
}

export async function serveSite(folders: Folders = DEMO_FOLDERS): Promise<Site> {
  const routes = new Map<string, Reply | RequestListener>();
  const requests: IncomingMessage[] = [];
  const server = createServer(async (request, response) => {
    requests.push(request);
    const [path = '/'] = (request.url ?? '/').split('?');
    const route = routes.get(path);
    if (typeof route === 'function') route(request, response);
    else send(response, path, route ?? (await fromFolders(folders, path)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    requests,
    url: (path) => origin + path,
    route(path, reply) {
      routes.set(path, typeof reply === 'string' ? { body: reply } : reply);
      return origin + path;
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
