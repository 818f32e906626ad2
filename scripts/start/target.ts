// Turns the argument of `npm start` into an address that the extension runs on.
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Site, serveSite } from '../support/site.ts';

export type Target = { address: string } | { file: string };

const PAGE_FILE = /\.x?html?$/i;
const BARE_LOOPBACK = /^(localhost|127\.0\.0\.1)(:\d+)?([/?#]|$)/i;
const BARE_HOST = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u;

function pageAt(path: string): Target {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'index.html') : path;
  if (!existsSync(file)) throw new Error(`There is no file at ${file}.`);
  if (!PAGE_FILE.test(file)) throw new Error(`${file} is not a web page: its name must end in .html or .htm.`);
  return { file };
}

/** A file that exists wins. Otherwise what looks like a host is one, as in a browser's address bar. */
export function parseTarget(argument: string, folder: string): Target {
  if (/^file:/i.test(argument)) return pageAt(fileURLToPath(argument));
  const path = resolve(folder, argument);
  if (existsSync(path)) return pageAt(path);
  const isHost = BARE_HOST.test(argument) && !PAGE_FILE.test(argument.split('/')[0] ?? '');
  const address = (BARE_LOOPBACK.test(argument) ? 'http://' : isHost ? 'https://' : '') + argument;
  if (!address.includes('://')) return pageAt(path);
  if (/^https?:/i.test(address) && URL.canParse(address)) return { address };
  throw new Error(`${argument} is not an http or https address.`);
}

/** The extension runs only on http(s), so a file is served on loopback, with the pictures and styles beside it. */
export async function serveFile(file: string): Promise<{ site: Site; address: string }> {
  const site = await serveSite({ '/': dirname(file) });
  const body = readFileSync(file);
  // A page in an older encoding names it in its markup, which a charset in the header would overrule.
  const headers = { 'content-type': isUtf8(body) ? 'text/html; charset=utf-8' : 'text/html' };
  return { site, address: site.route(`/${encodeURIComponent(basename(file))}`, { body, headers }) };
}
