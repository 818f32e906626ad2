import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { plainhue, start } from '../support/command.ts';

async function serve(env = {}, args = ['--port', '0']) {
  const child = start(['serve', ...args], { env });
  const [line] = await once(child.stdout, 'data');
  return { child, url: /http:\S+/.exec(line)[0] };
}

const next = (socket, event) => new Promise((resolve) => socket.once(event, resolve));

function listen(url, origin, transport) {
  const socket = io(url, { transports: [transport], extraHeaders: { origin }, reconnection: false, forceNew: true });
  onTestFinished(() => void socket.close());
  return socket;
}

test('listens on loopback, reads its environment, and has no feed unless asked', async () => {
  const { url } = await serve({ PORT: '0', MAX_COLORS_PER_REQUEST: '2', SOCKET: 'false' }, []);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:(?!8080)/);
  const statuses = ['/v1/000,111', '/v1/000,111,222', '/socket.io/?EIO=4&transport=polling'].map(
    async (path) => (await fetch(url + path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 400, 404]);

  const second = await plainhue(['serve', '--port', new URL(url).port]);
  expect(second).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/already in use/) });
});

test('on SIGTERM it finishes the request under way, takes no other, and exits 0', async () => {
  const { child, url } = await serve();
  const exited = once(child, 'exit');
  const sending = request(`${url}/normalize/hexcode`, {
    method: 'POST',
    agent: new Agent({ keepAlive: true }),
    headers: { expect: '100-continue' },
  });
  await once(sending, 'continue');
  child.kill('SIGTERM');
  await expect
    .poll(
      () =>
        fetch(`${url}/health`).then(
          () => 'open',
          () => 'closed',
        ),
      { timeout: 8000 },
    )
    .toBe('closed');
  const [answer] = await once(sending.end('{"code":"55aded"}'), 'response');
  expect(await json(answer)).toEqual({ code: '#55aded', approximations: ['blue'] });
  expect(await exited).toEqual([0, null]);
});

test.each(['websocket', 'polling'])('the feed reaches an allowed site over %s, and no other', async (transport) => {
  const { child, url } = await serve({
    SOCKET: 'true',
    ALLOWED_SOCKET_ORIGINS: 'https://a.example, https://b.example/',
  });
  const allowed = listen(url, 'https://b.example', transport);
  await next(allowed, 'connect');
  await next(listen(url, 'https://c.example', transport), 'connect_error');

  const one = next(allowed, 'colors');
  const answer = await (
    await fetch(`${url}/v1/?values=aaffcc&list=ntc`, { headers: { 'x-referrer': 'my-app' } })
  ).json();
  expect(await one).toEqual({
    ...answer,
    list: 'ntc',
    request: { url: '/?values=aaffcc&list=ntc', method: 'GET', xReferrer: 'my-app' },
  });

  const all = next(allowed, 'colors');
  await (await fetch(`${url}/v1/?list=ntc`)).json();
  expect(await all).toMatchObject({
    paletteTitle: 'All the ntc names',
    colors: { length: 50 },
    request: { xReferrer: null },
  });

  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a raised limit on colours does not raise the one on unique names', async () => {
  const { url } = await serve({ MAX_COLORS_PER_REQUEST: '300' });
  const ask = async (query) => (await fetch(`${url}/v1/${Array(201).fill('00f')}?${query}`)).status;
  expect([await ask(''), await ask('noduplicates=true')]).toEqual([200, 400]);
});

test('the feed drops a listener that stops reading, and keeps one that reads', async () => {
  const { url } = await serve({ SOCKET: 'true' });
  const reader = listen(url, url, 'websocket');
  await next(reader, 'connect');
  // Joins by long polling, by hand, and then never polls.
  const polling = `${url}/socket.io/?EIO=4&transport=polling`;
  const session = `${polling}&sid=${JSON.parse((await (await fetch(polling)).text()).slice(1)).sid}`;
  expect((await fetch(session, { method: 'POST', body: '40' })).status).toBe(200);

  const ask = async () => (await fetch(`${url}/v1/000?list=basic`)).text();
  for (let round = 0; round < 51; round++) await Promise.all(Array.from({ length: 20 }, ask));
  expect((await fetch(session)).status).toBe(400);
  expect(reader.connected).toBe(true);
});
