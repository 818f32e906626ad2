import { expect, test } from 'vitest';
import { isColor, normalizeLongText, normalizeShortText } from '../../core/index.ts';

test('a piece keeps its title as written, and gets a clean name', () => {
  const [cream, blue, ...rest] = normalizeShortText('Soft_Cream / blue');
  expect(cream).toMatchObject({ title: 'Soft_Cream', name: 'soft cream' });
  expect(cream.approximations[0]).toBe('white');
  expect(blue).toEqual({ title: 'blue', name: 'blue', code: '#0343df', approximations: ['blue'] });
  expect(rest).toEqual([]);
});

test.each([
  ['blue/black', [['blue'], ['black']]],
  ['gold', [['gold', 'yellow']]],
  ['navy', [['blue']]],
  ['Red', [['red']]],
  ['dark blue', [['blue']]],
  ['yellow', [['yellow']]],
  ['afdas', []],
])('the short text %s gives %j', (text, families) => {
  expect(normalizeShortText(text).map((color) => color.approximations)).toEqual(families);
});

test.each([undefined, 'fr'])('an English title is read with lang %s', (lang) => {
  const title = 'Koala Kids Blue and Grey Shirt with Faux Suspenders and Bowtie Detail';
  expect(normalizeLongText(title, { lang })).toEqual([
    { name: 'blue', code: '#0343df', approximations: ['blue'], start: 11, end: 15 },
    { name: 'grey', code: '#929591', approximations: ['grey'], start: 20, end: 24 },
  ]);
});

test('two colours in three fields make a column of colours', () => {
  expect(isColor(['periwinkle blue', 'light pink', 'a walk in the park'])).toEqual({ is_color: true, score: 0.66 });
});
