import { inPlainhueUi } from '../support/index.ts';
import { button, expect, expectAccessible, goToTab, openPopup, test, use } from './helpers.ts';

const radio = (name, code) =>
  `<label><input type="radio" name="colour"><span style="display:inline-block;width:30px;height:30px;background:${code}"></span>${name}</label>`;
const SHOP = `<!doctype html><html lang="en"><title>Coat</title><h1>Coat</h1><p>£80</p><button>Add to basket</button>
  <fieldset style="margin-top:3000px"><legend>Colour</legend>
  ${radio('Harbour', '#1f3a7f')}${radio('Ember', '#dd412d')}${radio('Lagoon', '#55aded')}</fieldset>`;

const outlines = (shop) =>
  inPlainhueUi(shop, function () {
    return [...this.querySelectorAll('.outline')].filter((outline) => outline.checkVisibility()).length;
  });

test('the page’s colours are grouped by family, and choosing one or a family outlines it', async ({
  page,
  context,
  extension,
  site,
}) => {
  const shop = await context.newPage();
  await shop.goto(site.route('/coat.html', SHOP));
  await openPopup(page, extension, shop);
  await goToTab(page, 'page');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['blue', 'red']);
  await expect(page.locator('.family').first().getByRole('listitem')).toHaveText(['dark blue Harbour', 'blue Lagoon']);
  await expectAccessible(page);

  await use(button(page, /Ember/));
  await expect(button(page, /Ember/)).toHaveAttribute('aria-pressed', 'true');
  await expect(shop.getByText('Ember').first()).toBeInViewport();
  await expect.poll(() => outlines(shop)).toBe(1);
  await use(button(page, 'blue'));
  await expect(page.locator('.entry')).toHaveText([/Harbour/, /Lagoon/]);
  await expect.poll(() => outlines(shop)).toBe(2);
  await page.keyboard.press('Enter');
  await expect.poll(() => outlines(shop)).toBe(0);
});

test('a site is switched off and on again from the popup, at once', async ({ page, context, extension, site }) => {
  const shop = await context.newPage();
  await shop.goto(site.route('/coat.html', SHOP));
  await expect(shop.getByRole('radio').first()).toBeDescribed(/blue/);
  await openPopup(page, extension, shop);
  await goToTab(page, 'page');
  await use(page.getByRole('checkbox', { name: 'Use Plainhue on 127.0.0.1' }), 'Space');
  await expect(page.getByText('Plainhue is off on this site')).toBeVisible();
  await expect(shop.getByRole('radio').first()).toBeDescribed('');
  await page.keyboard.press('Space');
  await expect(button(page, /Harbour/)).toBeVisible();
});

test('a page without colours, and one where we can’t run, get a helpful line', async ({
  page,
  context,
  extension,
  site,
}) => {
  const shop = await context.newPage();
  await shop.goto(site.route('/terms.html', '<title>Terms</title><p>Nothing to see.'));
  await openPopup(page, extension, shop);
  await goToTab(page, 'page');
  await expect(page.getByText('No colours found here')).toBeVisible();
  await openPopup(page, extension);
  await goToTab(page, 'page');
  await expect(page.getByText('Plainhue can’t read this page')).toBeVisible();
});

test('markup in a shop’s colour name stays text', async ({ page, context, extension, site }) => {
  const shop = await context.newPage();
  await shop.goto(
    site.route('/coat.html', SHOP.replace('Harbour', 'Harbour &amp;copy').replace('Ember', '&lt;u&gt;Ember')),
  );
  await openPopup(page, extension, shop);
  for (const tab of ['page', 'compare'] as const) {
    await goToTab(page, tab);
    await expect(page.getByRole('tabpanel')).toContainText('Harbour &copy');
    await expect(page.locator('u')).toHaveCount(0);
  }
});
