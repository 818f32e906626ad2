import type { IncomingMessage } from 'node:http';
import { LIMITS } from './limits.ts';
import { Refusal } from './reply.ts';

export type Body = Record<string, unknown>;

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const declaresTooMuch = (request: IncomingMessage): boolean =>
  Number(request.headers['content-length']) > LIMITS.bodyBytes;

function readBytes(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new Refusal(413, `The body is over the limit of ${LIMITS.bodyBytes} bytes.`));
    if (declaresTooMuch(request)) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      size += chunk.length;
      chunks.push(chunk);
      if (size <= LIMITS.bodyBytes) return;
      request.off('data', keep).off('end', finish);
      refuse();
    };
    const finish = (): void => resolve(Buffer.concat(chunks));
    request.on('data', keep).on('end', finish);
    request.on('error', () => reject(new Refusal(400, 'The body was cut short.')));
  });
}

/** The request's JSON object, whatever its Content-Type says: `curl -d` calls everything a form. */
export async function readBody(request: IncomingMessage): Promise<Body> {
  const encoding = request.headers['content-encoding'];
  if (encoding && encoding !== 'identity') throw new Refusal(415, 'The body must not be compressed.');
  const bytes = await readBytes(request);
  let body: unknown;
  try {
    body = JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : 'it is not UTF-8';
    throw new Refusal(400, `The body is not valid JSON: ${cause}.`);
  }
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Refusal(400, 'The body must be a JSON object.');
  }
  return body as Body;
}
