// Draws the demo shop's pictures from its catalogue: npx tsx scripts/draw-demo.ts
// They are saved as JPEG, since that is what shops serve and the extension's worker can't decode SVG.
import { join } from 'node:path';
import catalogue from '../assets/demo/catalogue.json' with { type: 'json' };
import { MATERIALS, soft } from './draw-demo/cloth.ts';
import { DRAWINGS } from './draw-demo/products.ts';
import { launchChromium } from './support/launch.ts';
import { ROOT } from './support/root.ts';

const PHOTO_PIXELS = 760;
const CHIP_PIXELS = 96;

const inStudio = (product: string): string => `
  <radialGradient id="wall" cy=".4" r=".8"><stop stop-color="#f3f1ed"/><stop offset="1" stop-color="#e9e6e0"/></radialGradient>
  <rect width="700" height="700" fill="url(#wall)"/>
  <g style="filter: drop-shadow(4px 12px 12px #30281e40)">${product}</g>`;

const chip = (color: string): string =>
  soft(
    [color, 'url(#herringbone)']
      .map((fill) => `<rect x="-20" y="-20" width="140" height="140" fill="${fill}"/>`)
      .join(''),
  );

const browser = await launchChromium({ extension: false });
const page = await browser.newPage();

async function save(name: string, drawing: string, units: number, pixels: number): Promise<void> {
  await page.setViewportSize({ width: pixels, height: pixels });
  await page.setContent(
    `<body style="margin: 0"><svg display="block" viewBox="0 0 ${units} ${units}">${MATERIALS}${drawing}</svg>`,
  );
  await page.screenshot({ path: join(ROOT, 'assets/demo/pictures', `${name}.jpg`), quality: 72 });
}

for (const { id, colors } of catalogue) {
  const draw = DRAWINGS[id];
  if (!draw) throw new Error(`The catalogue has "${id}", but there is no drawing of it.`);
  // Files are numbered, so that a colour can be told only from the pixels.
  for (const [index, { tones }] of colors.entries()) {
    const [main = '', second = main] = tones;
    await save(`${id}-${index + 1}`, inStudio(draw(main, second)), 700, PHOTO_PIXELS);
    if (id === 'throw') await save(`chip-${index + 1}`, chip(main), 96, CHIP_PIXELS);
  }
}
await browser.close();
