// Opens the real popup, as a click on the toolbar does. That is also the only way to be granted `activeTab`.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { type LaunchOptions, launchChromium } from '../../../scripts/support/launch.ts';

export interface Toolbar {
  context: BrowserContext;
  /** Presses our button while `page` is in front. */
  press(page: Page): Promise<void>;
  /** The popup that is open, or about to be. */
  popup(): Promise<Page>;
  isOpen(): Promise<boolean>;
  close(): Promise<void>;
}

export async function until(isSo: () => unknown, what: string): Promise<void> {
  for (const end = Date.now() + 20_000; !(await isSo()); await new Promise((resolve) => setTimeout(resolve, 50))) {
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`);
  }
}

export async function launchWithToolbar({ args = [], ...options }: LaunchOptions = {}): Promise<Toolbar> {
  const profile = mkdtempSync(join(tmpdir(), 'plainhue-'));
  const context = await launchChromium({
    profile,
    viewport: null,
    args: ['--enable-unsafe-extension-debugging', '--remote-debugging-port=0', '--window-size=1100,800', ...args],
    ...options,
  });
  const id = new URL(context.serviceWorkers()[0].url()).host;
  const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
  const session = await context.browser().newBrowserCDPSession();
  const isPopup = (url: string) => url.endsWith('/popup.html');
  const isOpen = async () => (await session.send('Target.getTargets')).targetInfos.some(({ url }) => isPopup(url));
  // It opens by itself, and would otherwise come to the front in the middle of a test.
  await until(() => context.pages().some((page) => page.url().endsWith('/welcome.html')), 'the welcome page');

  return {
    context,
    isOpen,
    async press(page) {
      await page.bringToFront();
      const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
      const { targetId } = targetInfos.find(({ url }) => url === page.url());
      await session.send('Extensions.triggerAction', { id, targetId });
    },
    async popup() {
      await until(isOpen, 'the popup');
      // Playwright notices a popup only if it is already there when Playwright connects.
      const again = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true });
      const popup = again
        .contexts()[0]
        .pages()
        .find((page) => isPopup(page.url()));
      popup.on('close', () => again.close());
      return popup;
    },
    async close() {
      await context.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
