import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createApp } from './app.ts';
import { type Feed, startFeed } from './feed.ts';
import { LIMITS } from './limits.ts';
import { declaresTooMuch } from './read-body.ts';
import { Refusal, sendRefusal } from './reply.ts';

export interface ServerOptions {
  host: string;
  port: number;
  maxColors?: number;
  /** Switches the socket.io feed on. Empty means the service's own origin. */
  feedOrigins?: string[];
}

export interface RunningServer {
  url: string;
  /** Takes no new connections, and resolves once the requests under way have been answered. */
  stop(): Promise<void>;
}

/** Longer than the 60 s for which common load balancers keep an idle connection, so that they close it first. */
const KEEP_ALIVE_MS = 65_000;

const portOf = (server: Server): number => (server.address() as AddressInfo).port;

async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  const closed = new Promise((resolve) => server.close(resolve));
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), LIMITS.shutdownSeconds * 1000);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, maxColors = LIMITS.colors, feedOrigins } = options;
  let feed: Feed | undefined;
  let ownOrigins: string[] = [];
  const app = createApp({ maxColors, announce: feedOrigins && ((event) => feed?.announce(event)) });
  const server = createServer(
    {
      requestTimeout: LIMITS.requestSeconds * 1000,
      connectionsCheckingInterval: 5000,
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    getRequestListener(app.fetch, {
      hostname: 'localhost',
      errorHandler: () => sendRefusal(new Refusal(400, 'The address or Host header is not valid.')),
    }),
  );
  // A client that asks before it sends is refused before it sends.
  server.on('checkContinue', (request, response) => {
    if (!declaresTooMuch(request)) response.writeContinue();
    server.emit('request', request, response);
  });
  if (feedOrigins) feed = await startFeed(server, () => (feedOrigins.length ? feedOrigins : ownOrigins));

  await once(server.listen(port, host), 'listening');
  // Running out of file descriptors fails one connection, and must not end the process.
  server.on('error', (error) => console.error(error));
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${portOf(server)}`;
  ownOrigins = [url, `http://localhost:${portOf(server)}`];
  return {
    url,
    stop(): Promise<void> {
      feed?.stop();
      return drain(server);
    },
  };
}
