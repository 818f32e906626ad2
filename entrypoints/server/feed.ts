import type { Server } from 'node:http';

export interface FeedEvent {
  paletteTitle: string;
  colors: object[];
  list: string;
  request: { url: string; method: string; xReferrer: string | null };
}

export interface Feed {
  announce(event: FeedEvent): void;
  stop(): void;
}

/** As many as color-name-api sends. */
export const FEED_COLORS = 50;

/** Packets that may wait for one listener. One that falls further behind is dropped, so it can't fill our memory. */
const MAX_BACKLOG = 1000;

/** The socket.io feed of named colours. `origins` are the sites whose pages may listen; `*` means any. */
export async function startFeed(server: Server, origins: () => string[]): Promise<Feed> {
  const { Server: SocketServer } = await import('socket.io').catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error('SOCKET=true needs the socket.io package. Install it beside plainhue: npm install socket.io');
  });
  const allows = (origin: string | undefined): boolean =>
    origin === undefined || origins().some((allowed) => allowed === '*' || allowed.replace(/\/$/, '') === origin);
  const io = new SocketServer(server, {
    serveClient: false,
    maxHttpBufferSize: 10_000,
    cors: { origin: (origin, answer) => answer(null, allows(origin)) },
    // Browsers don't apply CORS to WebSockets, so the handshake checks the origin too.
    allowRequest: (request, answer) => answer(null, allows(request.headers.origin)),
  });
  io.on('connection', ({ conn }) => {
    let backlog = 0;
    conn.on('packetCreate', () => ++backlog > MAX_BACKLOG && conn.close(true));
    conn.on('flush', () => {
      backlog = 0;
    });
  });
  return {
    announce: (event) => io.emit('colors', { ...event, colors: event.colors.slice(0, FEED_COLORS) }),
    // Closing the transport, unlike disconnecting, makes clients reconnect, to another copy or after a restart.
    stop: () => io.engine.close(),
  };
}
