import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { HttpBindings } from '@hono/node-server';
import type { Context, Hono } from 'hono';

export type App = Hono<{ Bindings: HttpBindings }>;
export type Call = Context<{ Bindings: HttpBindings }>;
export type Reply = Response | Promise<Response>;

/** A refusal that the client is told about. Any other error is a 500, with its details kept to the log. */
export class Refusal extends Error {
  readonly status: number;
  readonly details: object;

  constructor(status: number, message: string, details: object = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }
}

/** Below about one packet, compressing saves no time. */
const WORTH_COMPRESSING = 1400;

export const JSON_TYPE = 'application/json; charset=utf-8';

const compress = promisify(gzip);

// Plain objects, not Hono's middleware: the Node adapter writes these straight out, without building `Headers`.
export function headersFor(type: string): Record<string, string> {
  return {
    'content-type': type,
    'access-control-allow-origin': '*',
    'x-content-type-options': 'nosniff',
    vary: 'Accept-Encoding',
  };
}

export function acceptsGzip(call: Call): boolean {
  const accepted = call.env.incoming.headers['accept-encoding'] ?? '';
  return /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i.test(accepted);
}

export function send(call: Call, body: string, headers: Record<string, string>, status = 200): Reply {
  if (body.length < WORTH_COMPRESSING || !acceptsGzip(call)) return new Response(body, { status, headers });
  return compress(body).then(
    (packed) => new Response(packed, { status, headers: { ...headers, 'content-encoding': 'gzip' } }),
  );
}

export function sendJson(call: Call, value: unknown): Reply {
  return send(call, JSON.stringify(value), headersFor(JSON_TYPE));
}

export function sendRefusal({ status, message, details }: Refusal, headers: Record<string, string> = {}): Response {
  const body = JSON.stringify({ error: { status, message, ...details } });
  return new Response(body, { status, headers: { ...headersFor(JSON_TYPE), ...headers } });
}
