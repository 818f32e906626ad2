import { quote } from '../../core/colour/quote.ts';
import { startServer } from '../server/start.ts';
import { readArguments, UsageError } from './arguments.ts';
import { messageOf, print } from './terminal.ts';

export const FLAGS = {
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const HELP = `Serve the normalising and naming routes over HTTP.

Usage: plainhue serve [options]

Options:
  -p, --port <number>   Port to listen on; 0 picks a free one (default: 8080)
      --host <address>  Address to listen on (default: 127.0.0.1, this machine
                        only; 0.0.0.0 for every network)
  -h, --help            Show this help

Environment:
  PORT                    The port, when --port is not given
  MAX_COLORS_PER_REQUEST  Most colours to name in one request (default: 170)
  SOCKET                  "true" starts the socket.io feed (install socket.io)
  ALLOWED_SOCKET_ORIGINS  Sites that may join the feed, separated by commas

The routes are described at /v1/docs/. SIGTERM or Ctrl-C stops the service once
its requests have finished.
`;

function wholeNumber(text: string | undefined, name: string, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${name} must be a whole number from ${least} to ${most}, not ${quote(text)}.`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) return print(HELP).then(() => 0);
  if (positionals.length) throw new UsageError(`Unexpected argument ${quote(positionals[0])}.`);
  // Node would take an empty host to mean every network.
  if (values.host === '') throw new UsageError('--host needs an address.');

  const { PORT, MAX_COLORS_PER_REQUEST, SOCKET, ALLOWED_SOCKET_ORIGINS = '' } = process.env;
  const host = values.host ?? '127.0.0.1';
  const port = wholeNumber(values.port, '--port', 0, 65535) ?? wholeNumber(PORT || undefined, 'PORT', 0, 65535) ?? 8080;
  const server = await startServer({
    host,
    port,
    maxColors: wholeNumber(MAX_COLORS_PER_REQUEST || undefined, 'MAX_COLORS_PER_REQUEST', 1, 2000),
    feedOrigins: /^(true|1)$/i.test(SOCKET ?? '') ? ALLOWED_SOCKET_ORIGINS.split(/[\s,]+/).filter(Boolean) : undefined,
  }).catch((cause: unknown) => {
    throw new Error(`Can't serve on ${host} port ${port}: ${messageOf(cause)}`, { cause });
  });

  // A second signal finds no listener, and so ends the process at once.
  const signalled = new Promise<void>((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
  await print(`Listening on ${server.url} (docs at ${server.url}/v1/docs/)\n`);
  await signalled;
  await server.stop();
  return 0;
}
