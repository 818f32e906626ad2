import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { parseTarget, serveFile } from '../../scripts/start/target.ts';

const folder = mkdtempSync(join(tmpdir(), 'plainhue-target-'));
mkdirSync(join(folder, 'saved'));
for (const file of ['My Shop.HTML', 'outside.css', 'saved/index.html', 'saved/shop.css', 'saved/notes.json'])
  writeFileSync(join(folder, file), 'text');
writeFileSync(join(folder, 'saved/old.htm'), 'Écru', 'latin1');
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['https://shop.example/p?id=1', { address: 'https://shop.example/p?id=1' }],
  ['shop.example/coat.html', { address: 'https://shop.example/coat.html' }],
  ['localhost:3000', { address: 'http://localhost:3000' }],
  ['My Shop.HTML', { file: join(folder, 'My Shop.HTML') }],
  [pathToFileURL(join(folder, 'My Shop.HTML')).href, { file: join(folder, 'My Shop.HTML') }],
  ['saved', { file: join(folder, 'saved/index.html') }],
])('%s is opened', (argument, target) => {
  expect(parseTarget(argument, folder)).toEqual(target);
});

test.each([
  ['missing.html', 'There is no file'],
  ['saved/missing.html', 'There is no file'],
  ['outside.css', 'is not a web page'],
  ['ftp://shop.example', 'is not an http or https address'],
  ['https://', 'is not an http or https address'],
])('%s is refused', (argument, message) => {
  expect(() => parseTarget(argument, folder)).toThrow(message);
});

test('a file is served in its own encoding, with its style sheets and nothing else', async () => {
  const { site, address } = await serveFile(join(folder, 'saved/old.htm'));
  const paths = ['/shop.css', '/notes.json', '/..%2Foutside.css', '/%'];
  const [page, ...others] = await Promise.all([address, ...paths.map(site.url)].map((url) => fetch(url)));
  await site.close();
  expect(page.headers.get('content-type')).toBe('text/html');
  expect(others.map(({ status }) => status)).toEqual([200, 404, 404, 404]);
});
