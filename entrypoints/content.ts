import { defineContentScript } from 'wxt/utils/define-content-script';
import { startContent } from '../core/extension/content/start-content.ts';

export default defineContentScript({
  matches: ['http://*/*', 'https://*/*', 'file:///*'],
  allFrames: true,
  matchAboutBlank: true,
  // WXT would otherwise announce itself to every page with a window message.
  noScriptStartedPostMessage: true,
  main(): void {
    // An SVG or XML document has nothing to describe.
    if (document.documentElement instanceof HTMLElement) void startContent(document.documentElement);
  },
});
