import { once } from 'node:events';
import { connect } from 'node:net';

export const get = (path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

export function post(path, value) {
  const body = JSON.stringify(value);
  return `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/**
 * Keeps one request under way on each connection to a loopback port. It writes HTTP by hand, since Node's own client
 * needs more CPU for a request than the service does.
 */
export async function load(port, nextRequest, { connections, requests }) {
  const times = [];
  let failed = 0;
  const started = performance.now();
  let left = requests;

  async function keepAsking() {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
    let answer = '';
    let sent = 0;
    const ask = () => {
      answer = '';
      sent = performance.now();
      if (left-- > 0) socket.write(nextRequest());
      else socket.destroy();
    };
    socket.setTimeout(10_000, () => socket.destroy(new Error('The service gave no answer for 10 s.')));
    socket.on('connect', ask).on('end', () => failed++);
    socket.on('data', (text) => {
      answer += text;
      const bodyAt = answer.indexOf('\r\n\r\n') + 4;
      if (bodyAt < 4 || answer.length < bodyAt + Number(/content-length: (\d+)/i.exec(answer)?.[1])) return;
      if (!answer.startsWith('HTTP/1.1 200')) failed++;
      times.push(performance.now() - sent);
      ask();
    });
    await once(socket, 'close');
  }

  await Promise.all(Array.from({ length: connections }, keepAsking));
  times.sort((a, b) => a - b);
  const rate = (1000 * times.length) / (performance.now() - started);
  return { count: times.length, failed, rate, p99: times[Math.floor(times.length * 0.99)] };
}
