import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { chromiumPath } from './browsers.ts';
import { ROOT } from './root.ts';

export const EXTENSION = join(ROOT, '.output/chrome-mv3');

type ContextOptions = NonNullable<Parameters<typeof chromium.launchPersistentContext>[1]>;

export interface LaunchOptions extends ContextOptions {
  /** The unpacked extension's folder, or false for a bare browser. */
  extension?: string | false;
  /** Lets hosts other than loopback resolve. */
  online?: boolean;
  /** A profile folder to keep; without one the profile is temporary. */
  profile?: string;
}

const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost',
  '--no-proxy-server',
];

/** Starts Chromium with the built extension, and waits until the extension's worker runs. */
export async function launchChromium(options: LaunchOptions = {}): Promise<BrowserContext> {
  const { extension = EXTENSION, online = false, profile = '', args = [], ...rest } = options;
  if (extension && !existsSync(join(extension, 'manifest.json')))
    throw new Error(`No extension is built in ${extension}. Run: npm run build:extension`);
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: chromiumPath(),
    // Chromium's sandbox refuses to run as root. Elsewhere it guards the one case that meets the open web.
    chromiumSandbox: online && process.getuid?.() !== 0,
    // Users' browsers have the back-forward cache, which Playwright turns off.
    ignoreDefaultArgs: ['--disable-extensions', '--disable-back-forward-cache'],
    args: [
      '--disable-background-networking',
      ...(online ? [] : LOOPBACK_ONLY),
      ...(extension ? [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`] : []),
      ...args,
    ],
    ...rest,
  });
  if (extension && !context.serviceWorkers().length) await context.waitForEvent('serviceworker');
  return context;
}

/** A new profile is a fresh install, which opens the welcome page in front. This waits for it, and gives another tab. */
export async function frontTab(context: BrowserContext): Promise<Page> {
  if (context.pages().length < 2) await context.waitForEvent('page');
  const page = context.pages()[0] ?? (await context.newPage());
  await page.bringToFront();
  return page;
}
