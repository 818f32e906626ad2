import { expect as base, type ExpectMatcherState, type Frame, type Locator, type Page } from '@playwright/test';
import { heard, tooltip } from '../../../scripts/support/inspect.ts';

type Wanted = string | RegExp;

const RETRY_MS = 50;

/** Reads until the text is as wanted (or, after `.not`, until it isn't), or time runs out. */
async function eventually(state: ExpectMatcherState, what: string, read: () => Promise<string>, wanted: Wanted) {
  const deadline = Date.now() + state.timeout;
  for (;;) {
    const text = await read();
    const pass = typeof wanted === 'string' ? text === wanted : wanted.test(text);
    if (pass !== state.isNot || Date.now() > deadline)
      return { pass, message: () => `${what}\nExpected: ${state.isNot ? 'not ' : ''}${wanted}\nReceived: "${text}"` };
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

export const expect = base.extend({
  /** The description in Chromium's accessibility tree. '' is none. */
  toBeDescribed(locator: Locator, wanted: Wanted = /./) {
    return eventually(this, `The description of ${locator}`, async () => (await heard(locator)).description, wanted);
  },

  /** All that a screen reader says on focus, as "name, description". */
  toBeHeardAs(locator: Locator, wanted: Wanted) {
    const read = async () => {
      const { name, description } = await heard(locator);
      return [name, description].filter(Boolean).join(', ');
    };
    return eventually(this, `What is heard for ${locator}`, read, wanted);
  },

  toShowTooltip(where: Page | Frame, wanted: Wanted = /./) {
    return eventually(this, 'The tooltip', async () => (await tooltip(where))?.text ?? '', wanted);
  },
});
