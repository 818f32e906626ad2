import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const messages = (lang) =>
  JSON.parse(readFileSync(new URL(`../../assets/locales/${lang}.json`, import.meta.url), 'utf8'));
const slots = (texts) => Object.entries(texts).map(([key, text]) => [key, [...new Set(text.match(/\$.|%s/g))].sort()]);

test.each(['en', 'es', 'fr', 'it', 'de'])('%s has every message, with the same slots as English', (lang) => {
  const texts = messages(lang);
  expect(slots(texts)).toEqual(slots(messages('en')));
  expect(Object.values(texts)).not.toContain('');
  expect(texts.language).toBe(lang);
  // The Chrome Web Store's limit.
  expect(texts.extensionDescription.length).toBeLessThanOrEqual(132);
});

test('no two keys differ only in case, which browsers ignore', () => {
  const keys = Object.keys(messages('en'));
  expect(new Set(keys.map((key) => key.toLowerCase())).size).toBe(keys.length);
});
