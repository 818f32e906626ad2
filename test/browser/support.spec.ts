// The other browser tests are only as good as these helpers, so the helpers are tried on pages with known answers.
import { expect, heard, test, tooltip } from './support/index.ts';

const BUTTON = '<button aria-describedby="more">Send</button><p id="more" hidden>by post</p>';

test('a name and a description are heard in the page, in a shadow root and in frames', async ({ page, site }) => {
  const frame = site.route('/frame', BUTTON);
  const html = `<main>${BUTTON}</main><aside><template shadowrootmode="open">${BUTTON}</template></aside>
    <iframe id="near" src="${frame}"></iframe><iframe id="far" src="${frame.replace('127.0.0.1', 'localhost')}"></iframe>`;
  await page.goto(site.route('/page', html));
  for (const scope of [
    page.locator('main'),
    page.locator('aside'),
    page.frameLocator('#near'),
    page.frameLocator('#far'),
  ])
    expect(await heard(scope.locator('button'))).toEqual({ role: 'button', name: 'Send', description: 'by post' });
});

test('a tooltip is read from a closed shadow root only while it shows', async ({ launch, site }) => {
  const page = await (await launch({ extension: false })).newPage();
  const html = `<plainhue-ui><template shadowrootmode="closed">
    <div role="tooltip" style="position: fixed; inset: 20px auto auto 10px; width: 90px; height: 40px">one<br>two</div>
    </template></plainhue-ui>`;
  await page.goto(site.route('/page', html));
  expect(await tooltip(page)).toEqual({ text: 'one two', box: { x: 10, y: 20, width: 90, height: 40 } });
  await page.locator('plainhue-ui').evaluate((host) => host.setAttribute('hidden', ''));
  await expect(page).not.toShowTooltip();
});

test('a stopped worker forgets what it held in memory', async ({ extension }) => {
  await (await extension.worker()).evaluate('globalThis.held = 1');
  await extension.stopWorker();
  expect(await (await extension.worker()).evaluate('globalThis.held')).toBeUndefined();
});

test('a reset empties settings and databases', async ({ extension }) => {
  await extension.evaluate(async () => {
    await chrome.storage.local.set({ left: 1 });
    await new Promise((resolve) => indexedDB.open('left').addEventListener('success', resolve));
  });
  await extension.reset();
  const left = await extension.evaluate(async () => [
    ...Object.keys(await chrome.storage.local.get()),
    ...(await indexedDB.databases()).map(({ name }) => name),
  ]);
  expect(left).not.toContain('left');
});

test("a page's uncaught error is noticed", async ({ page, site, pageErrors }) => {
  await page.goto(site.route('/page', '<script>throw new Error("broken")</script>'));
  await expect.poll(() => pageErrors.splice(0).join()).toContain('broken');
});
