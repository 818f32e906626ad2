import { describe, expect, test } from 'vitest';
import { normalizeLongText } from '../../core/text/public.ts';
import { SENTENCES } from './sentences.ts';

function marked(text, lang) {
  let result = text;
  for (const { start, end } of normalizeLongText(text, { lang }).reverse())
    result = `${result.slice(0, start)}[${result.slice(start, end)}]${result.slice(end)}`;
  return result;
}

describe.each(Object.entries(SENTENCES))('%s', (lang, lines) => {
  test.each(lines.trim().split('\n'))('%s', (line) => {
    expect(marked(line.replace(/[[\]]/g, ''), lang)).toBe(line);
  });
});

test.each(['anthracite.visón', 'Nous aimons la Crème.', "Navy'sé"])('%s reads the same decomposed', (text) => {
  expect(marked(text.normalize('NFD'), 'fr').normalize()).toBe(marked(text, 'fr'));
});
