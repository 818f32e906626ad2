import { browser } from 'wxt/browser';

/** The tab that the popup is about. */
export interface Target {
  id: number | undefined;
  /** Only for a web page. */
  hostname: string | undefined;
  isPrivate: boolean;
}

/** `popup.html?tab=7` is the popup opened in a tab of its own, about tab 7. Files can be dropped on it there. */
const askedFor = new URLSearchParams(location.search).get('tab');
export const IN_TAB = askedFor !== null;

export async function findTarget(): Promise<Target> {
  const [current] = await browser.tabs.query({ active: true, currentWindow: true });
  const tab = IN_TAB ? await browser.tabs.get(Number(askedFor) || 0).catch(() => undefined) : current;
  const hostname = tab?.url && /^https?:/.test(tab.url) ? new URL(tab.url).hostname : undefined;
  return { id: tab?.id, hostname, isPrivate: Boolean(tab?.incognito || current?.incognito) };
}

export async function openInTab({ id }: Target): Promise<void> {
  await browser.tabs.create({ url: `${location.origin}/popup.html?tab=${id ?? ''}` });
  window.close();
}
