// Renders assets/icons/icon.svg at each size that browsers ask for: npx tsx scripts/render-icons.ts
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './support/launch.ts';
import { ROOT } from './support/root.ts';

/** Each size with its clear margin. The Chrome Web Store wants 96 pixels of artwork in the 128-pixel icon. */
const SIZES = [
  { size: 16, margin: 0 },
  { size: 32, margin: 0 },
  { size: 48, margin: 0 },
  { size: 128, margin: 16 },
];

const folder = join(ROOT, 'assets/icons');
const svg = readFileSync(join(folder, 'icon.svg'), 'utf8');
const browser = await launchChromium({ extension: false });
const page = await browser.newPage();
for (const { size, margin } of SIZES) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>body { margin: ${margin}px } svg { display: block }</style>${svg}`);
  await page.screenshot({ path: join(folder, `icon-${size}.png`), omitBackground: true });
}
await browser.close();
