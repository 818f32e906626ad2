import { browser } from 'wxt/browser';
import { COLORS_PORT, type PageColor, type ShowRequest } from './page-colors.ts';

export interface TabColors {
  /** Scrolls to the first of these colours and outlines them all. An empty list clears the outlines. */
  show(ids: string[]): void;
}

/** Follows the colours of every frame in a tab. `undefined` means that Plainhue can't run there. */
export function watchTabColors(
  tabId: number,
  onChange: (colors: PageColor[] | undefined) => void,
  signal: AbortSignal,
): TabColors {
  const frames = new Map<string, PageColor[]>();
  const port = browser.tabs.connect(tabId, { name: COLORS_PORT });
  let connected = true;
  port.onMessage.addListener(({ frame, colors }: { frame: string; colors: PageColor[] }) => {
    frames.set(frame, colors);
    const merged = new Map<string, PageColor>();
    for (const color of [...frames.values()].flat())
      merged.set(color.id, { ...color, count: color.count + (merged.get(color.id)?.count ?? 0) });
    onChange([...merged.values()]);
  });
  port.onDisconnect.addListener(() => {
    // Reading the error tells the browser that it was expected.
    void browser.runtime.lastError;
    connected = false;
    onChange(undefined);
  });
  signal.addEventListener('abort', () => {
    connected = false;
    port.disconnect();
  });
  return { show: (ids) => connected && port.postMessage({ show: ids } satisfies ShowRequest) };
}
