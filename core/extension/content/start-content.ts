import { browser } from 'wxt/browser';
import { onAbort } from '../../page/dom.ts';
import { claimPage } from '../../page/presence.ts';
import { type Page, startPage } from '../../page/start-page.ts';
import type { Reader } from '../../reading/types.ts';
import type { ReadAnswer, ReadRequest } from '../reader/messages.ts';
import { loadSettings, type Settings, watchSettings } from '../settings.ts';
import { isOrphaned } from './listen.ts';
import { reportColors } from './report-colors.ts';
import { speakOnRequest } from './speak.ts';

/** A frame without an address has its parent's origin, and any frame is also shown on the sites above it. */
const sitesOfFrame = (): string[] =>
  [location.href, origin, ...Array.from(location.ancestorOrigins ?? [])].flatMap((address) =>
    URL.canParse(address) ? new URL(address).hostname : [],
  );

/** Runs Plainhue in a frame, reading through the worker, and starts afresh whenever the settings change. */
export async function startContent(root: Element): Promise<void> {
  // A tab that is loading during an update gets the script twice. The page can't see this world's globals.
  const world: { plainhueIsGone?(): boolean } = Object(globalThis);
  if (world.plainhueIsGone?.() === false) return;
  world.plainhueIsGone = isOrphaned;
  const life = new AbortController();
  let run: AbortController | undefined;
  let page: Page | undefined;
  let applied = '';

  const read: Reader = async (evidence) => {
    // With no worker to keep descriptions true, they must go.
    if (isOrphaned()) life.abort();
    const answer = await browser.runtime.sendMessage<ReadRequest, ReadAnswer>({ type: 'read', evidence });
    if ('error' in answer) throw new Error(answer.error);
    return answer.readings;
  };
  const onRead = reportColors(() => page, life.signal);

  function apply(settings: Settings): void {
    if (life.signal.aborted || applied === JSON.stringify(settings)) return;
    applied = JSON.stringify(settings);
    run?.abort();
    page = undefined;
    if (!sitesOfFrame().some((site) => settings.disabledSites.includes(site))) {
      run = new AbortController();
      const { tooltips, descriptions } = settings;
      // With both off, a shop's own widget may as well do its job.
      if (tooltips || descriptions) claimPage(() => isOrphaned() && life.abort(), run.signal);
      page = startPage({ root, read, tooltips, descriptions, onRead }, run.signal);
      speakOnRequest(page, read, run.signal);
    }
    onRead();
  }

  onAbort(life.signal, () => run?.abort());
  watchSettings(apply, life.signal);
  // A page in the back-forward cache misses changes to the settings.
  addEventListener(
    'pageshow',
    async ({ persisted }) => persisted && (isOrphaned() ? life.abort() : apply(await loadSettings())),
    { signal: life.signal },
  );
  apply(await loadSettings());
}
