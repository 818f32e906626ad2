import { browser } from 'wxt/browser';

/** Registers the listeners behind the popup's tools. The worker must call it synchronously as it starts. */
export function startTools(): void {
  browser.runtime.onInstalled.addListener(() => browser.contextMenus.removeAll());
}
