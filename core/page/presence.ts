// One Plainhue to a page. The extension outranks the widget, since it has the user's settings, and a newer content
// script outranks one left by an update. They live in different worlds, so they agree through DOM events.
import { onAbort } from './dom.ts';

const CLAIM = 'plainhue-claim';
const RELEASE = 'plainhue-release';
const PROBE = 'plainhue-probe';

/** For the extension: holds the page until the signal is aborted. `onReplaced` is called when another claims it. */
export function claimPage(onReplaced: () => void, signal: AbortSignal): void {
  dispatchEvent(new Event(CLAIM));
  let replaced = false;
  const yieldPage = (): void => {
    replaced = true;
    onReplaced();
  };
  addEventListener(CLAIM, yieldPage, { signal });
  addEventListener(PROBE, (event) => event.preventDefault(), { signal });
  // After the other abort handlers, so that the widget finds the page as it was.
  onAbort(signal, () => replaced || queueMicrotask(() => dispatchEvent(new Event(RELEASE))));
}

/** For the widget: runs `start` whenever the extension does not hold the page. */
export function whileUnclaimed(start: (signal: AbortSignal) => void, signal: AbortSignal): void {
  let turn: AbortController | undefined;
  const pause = (): void => {
    turn?.abort();
    turn = undefined;
  };
  const resume = (): void => {
    if (turn || !dispatchEvent(new Event(PROBE, { cancelable: true }))) return;
    turn = new AbortController();
    start(turn.signal);
  };
  addEventListener(CLAIM, pause, { signal });
  addEventListener(RELEASE, resume, { signal });
  onAbort(signal, pause);
  resume();
}
