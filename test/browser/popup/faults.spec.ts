import {
  answer,
  button,
  chooseFile,
  downloaded,
  enter,
  expect,
  goToTab,
  notice,
  openPopup,
  store,
  stored,
  test,
  typeColor,
  use,
} from './helpers.ts';

const SOFA = { id: 'a', code: '#8a9a7b', note: 'my sofa' };
const note = (page) => page.getByLabel('Note', { exact: true });

test('two tabs that save at once both keep everything', async ({ page, context, extension }) => {
  await store(extension, { recent: ['#000080'] });
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await openPopup(tab, extension);
  await Promise.all(
    tabs.map((tab, index) =>
      note(tab).evaluate((field, name) => {
        for (let n = 0; n < 20; n++) {
          field.value = `${name} ${n}`;
          field.form.requestSubmit();
        }
      }, index),
    ),
  );
  await expect.poll(async () => new Set((await stored(page, 'saved'))?.map((color) => color.note)).size).toBe(40);
});

test('when storage is full the user is told, and keeps both their data and what they typed', async ({
  page,
  extension,
}) => {
  await store(extension, { recent: ['#000080'], saved: [SOFA] });
  await openPopup(page, extension);
  await page.evaluate(async () => {
    const { local } = chrome.storage;
    await local.set({ filler: 'x'.repeat(local.QUOTA_BYTES - (await local.getBytesInUse(null)) - 20) });
  });
  await enter(note(page), 'my coat');
  await expect(notice(page)).toContainText('Storage is full');
  await expect(note(page)).toHaveValue('my coat');
  expect(await stored(page, 'saved')).toEqual([SOFA]);

  await page.goto(extension.url('options.html'));
  await use(page.getByLabel('Show tooltips'), 'Space');
  await expect(notice(page)).toContainText('Storage is full');
  await expect(page.getByLabel('Show tooltips')).toBeChecked();
  expect(await downloaded(button(page, 'Export a backup'))).toContain('my sofa');
});

test('damaged data is reported, the rest still works, and the damaged part can be exported', async ({
  page,
  extension,
}) => {
  await store(extension, { recent: ['#000080'], saved: [SOFA, { code: 7, note: 'my rug' }], palettes: 'garbled' });
  await openPopup(page, extension);
  await expect(page.getByText('Some stored data is damaged')).toBeVisible();
  await enter(note(page), 'my coat');
  await expect.poll(() => stored(page, 'saved')).toMatchObject([SOFA, { note: 'my coat' }]);
  await page.goto(extension.url('options.html'));
  expect(await downloaded(button(page, 'Export a backup'))).toMatch(/"unreadable".*my rug.*garbled/s);
});

test('data from a newer version is shown, and never overwritten', async ({ page, extension }) => {
  const saved = { format: 99, value: [{ ...SOFA, room: 'lounge' }] };
  await extension.evaluate((record) => chrome.storage.local.set({ saved: record }), saved);
  await openPopup(page, extension);
  await goToTab(page, 'saved');
  await use(button(page, 'Remove my sofa'));
  await expect(notice(page)).toContainText('A newer Plainhue saved your data');
  expect(await page.evaluate(() => chrome.storage.local.get('saved'))).toEqual({ saved });
});

test('markup in a name stays text everywhere that one is shown', async ({ page, extension }) => {
  const MARKUP = '<u>x</u><img src=x> $1 &amp;';
  const expectText = async (where) => {
    await expect(where).toContainText(MARKUP);
    await expect(page.locator('u, img[src=x]')).toHaveCount(0);
  };
  await page.goto(extension.url('options.html'));
  await chooseFile(button(page, 'Import a palette'), 'a.csv', `name,hex\na,${MARKUP}`);
  await expectText(notice(page));
  await chooseFile(
    button(page, 'Import a palette'),
    'a.json',
    JSON.stringify({ name: MARKUP, colors: [{ name: MARKUP, hex: '#000080' }] }),
  );
  await expectText(page.getByRole('region', { name: 'Your palettes' }));
  await expectText(notice(page));

  await openPopup(page, extension);
  await typeColor(page, `#${MARKUP}`);
  await expectText(page.locator('#typed-problem'));
  await typeColor(page, '#000080');
  await expectText(answer(page));
  await enter(note(page), MARKUP);
  await expectText(page.locator('.names li', { hasText: '(saved)' }));
  await goToTab(page, 'compare');
  await expectText(page.getByLabel('First colour'));
  await goToTab(page, 'saved');
  await expect(page.getByRole('textbox')).toHaveValue(MARKUP);
  await use(button(page, `Remove ${MARKUP}`));
  await expectText(notice(page));
});
