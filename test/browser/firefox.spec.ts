import { colorsIn, SETTLE_MS } from './support/colors.ts';
import { descriptions, inFirefox, tooltipText } from './support/firefox.ts';
import { expect, test } from './support/index.ts';

// Firefox takes some seconds to start on a new profile.
test.slow();

const expectColors = (page, selector: string, colors: string[]) =>
  expect.poll(async () => (await descriptions(page, selector)).map(colorsIn), selector).toEqual(colors);

test('in Firefox, options are described and followed, and options and words have tooltips', async ({ site }, info) => {
  await inFirefox(info.outputPath('profile'), async (page) => {
    await page.goto(site.url('/fixtures/markup/hidden-radios.html'));
    await expectColors(page, 'input', ['red', 'green', 'blue']);

    await page.hover('label[title=Tilbury]');
    await expect.poll(() => tooltipText(page)).toMatch(/green.*Tilbury/is);
    await page.keyboard.press('Escape');
    await expect.poll(() => tooltipText(page)).toBe('');
    await page.keyboard.press('Tab');
    await expect.poll(() => tooltipText(page)).toMatch(/red.*Marlow/is);

    await page.$eval('.swatch', (swatch) => swatch.style.setProperty('--swatch--background', '#ecd02c'));
    await expectColors(page, 'input', ['yellow', 'green', 'blue']);

    await page.goto(site.url('/fixtures/markup/shadow-roots.html'));
    await expectColors(page, '#nested >>> button', ['red', 'green', 'blue']);

    await page.goto(site.url('/fixtures/markup/false-words.html'));
    await expectColors(page, '#colors button', ['red', 'green', 'blue']);
    await page.hover('#real');
    await expect.poll(() => tooltipText(page)).toMatch(/red/i);
  });
});

test('in Firefox, a picture that was read is not fetched again after a restart', async ({ site }, info) => {
  const visit = async (page) => {
    site.requests.length = 0;
    await page.goto(site.url('/fixtures/markup/fabric-chips.html'));
    await expectColors(page, 'fieldset button', ['green', 'purple', 'blue', 'green', 'purple', 'blue']);
    // The cache is written after the answer is given.
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  };
  const fetchedByExtension = () =>
    site.requests.filter(({ url, headers }) => url.startsWith('/pictures/') && headers['sec-fetch-dest'] !== 'image');

  await inFirefox(info.outputPath('profile'), visit);
  expect(fetchedByExtension().length).toBeGreaterThan(0);
  await inFirefox(info.outputPath('profile'), visit);
  expect(fetchedByExtension().map(({ url }) => url)).toEqual([]);
});
