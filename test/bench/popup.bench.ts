// How long the real toolbar popup takes to paint, beside a popup that is one line of static HTML: the browser's floor.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXTENSION } from '../../scripts/support/launch.ts';
import { DEMO_FOLDERS, serveSite } from '../../scripts/support/site.ts';
import { launchWithToolbar, until } from '../browser/popup/toolbar.ts';

const OPENINGS = 9;
/** Nothing attaches to the popup until it has had this long to paint undisturbed. */
const SETTLE_MS = 700;

const code = (n: number) => `#${((n * 2654435761) % 0x1000000).toString(16).padStart(6, '0')}`;
const many = (length: number, make) => Array.from({ length }, (_, n) => make(n));
const record = (value: unknown) => ({ format: 1, value });
const user = (saved: number, palettes: number, colors: number) => ({
  recent: record(many(12, code)),
  saved: record(many(saved, (n) => ({ id: `${n}`, code: code(n), note: `Thing ${n}` }))),
  palettes: record(
    many(palettes, (p) => ({
      name: `Chart ${p}`,
      colors: many(colors, (n) => ({ name: `Paint ${n}`, hex: code(n + p) })),
    })),
  ),
});

// The same build, with one more page, so that both popups are opened in turn in one browser.
const extension = mkdtempSync(join(tmpdir(), 'plainhue-'));
cpSync(EXTENSION, extension, { recursive: true });
cpSync(join(extension, 'popup.html'), join(extension, 'static/popup.html'));
writeFileSync(
  join(extension, 'static/popup.html'),
  '<!doctype html><body style="width:390px;height:380px"><h1>Plainhue</h1>',
);

const CASES = [
  ['static HTML', 'static/popup.html', {}],
  ['just installed', 'popup.html', {}],
  ['12 picks, 20 saved', 'popup.html', user(20, 0, 0)],
  ['500 saved, 5 palettes of 4,000', 'popup.html', user(500, 5, 4000)],
] as const;

const site = await serveSite(DEMO_FOLDERS);
const toolbar = await launchWithToolbar({ extension });
const times = CASES.map((): number[] => []);
try {
  const shop = await toolbar.context.newPage();
  await shop.goto(site.url('/'));
  for (let round = 0; round < OPENINGS; round++) {
    for (const [index, [, page, data]] of CASES.entries()) {
      await toolbar.context.serviceWorkers()[0].evaluate(
        async ([popup, json]) => {
          await chrome.storage.local.clear();
          await Promise.all([chrome.storage.local.set(JSON.parse(json)), chrome.action.setPopup({ popup })]);
        },
        [page, JSON.stringify(data)],
      );
      await shop.waitForTimeout(SETTLE_MS);
      await toolbar.press(shop);
      await shop.waitForTimeout(SETTLE_MS);
      const popup = await toolbar.popup();
      const painted = await popup.waitForFunction(
        () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime,
      );
      times[index].push(await painted.jsonValue());
      await popup.evaluate(() => setTimeout(close));
      await until(async () => !(await toolbar.isOpen()), 'the popup to close');
    }
  }
} finally {
  await Promise.all([toolbar.close(), site.close()]);
  rmSync(extension, { recursive: true });
}

console.log(`First contentful paint in ms, ${OPENINGS} openings each; load average ${loadavg()[0].toFixed(1)}`);
console.table(
  Object.fromEntries(
    CASES.map(([name], index) => {
      const sorted = times[index].map(Math.round).sort((a, b) => a - b);
      return [name, { fastest: sorted[0], median: sorted[OPENINGS >> 1], slowest: sorted.at(-1) }];
    }),
  ),
);
