import { browser } from 'wxt/browser';
import { hasTheFocus, readSelection } from '../../page/selection.ts';
import { createAnnouncer } from '../../page/show/announcer.ts';
import type { Page } from '../../page/start-page.ts';
import type { Reader } from '../../reading/types.ts';
import { inWords, type SpeakRequest } from '../page-colors.ts';
import { listen } from './listen.ts';

/** Says what the keyboard commands ask for. */
export function speakOnRequest(page: Page, read: Reader, signal: AbortSignal): void {
  let announce: ReturnType<typeof createAnnouncer> | undefined;

  async function describeSelection(): Promise<string> {
    const readings = await readSelection(page.annotations, read, signal).catch(() => []);
    return [...new Set(readings.map((reading) => [inWords(reading), ...reading.notes].join('; ')))].join('; ');
  }

  async function speak(request: SpeakRequest): Promise<void> {
    if (!('text' in request) && !hasTheFocus()) return;
    announce ??= createAnnouncer(page.getHost);
    announce('text' in request ? request.text : (await describeSelection()) || request.ifNone, request.lang);
  }

  listen(browser.runtime.onMessage, (message) => void (message?.type === 'speak' && speak(message)), signal);
}
