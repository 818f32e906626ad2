import { expect, test } from 'vitest';
import { closeness, directions, mayConfuse } from '../../core/extension/naming/comparison.ts';

test.each([
  ['#808080', '#a0a0a0', ['lighter']],
  ['#808080', '#8fa5c8', ['lighter', 'bluer']],
  ['#2e8b57', '#1f7f96', ['greyer', 'bluer']],
  ['#cc2222', '#b85c00', ['lighter', 'greyer', 'yellower']],
  ['#2255cc', '#6a3fc0', ['purpler']],
  ['#2e8b57', '#555555', ['darker', 'greyer']],
  ['#8a9a7b', '#74a340', ['moreVivid']],
  ['#8a9a7b', '#8a9a7c', []],
])('from %s to %s is %j', (first, second, expected) => {
  expect(directions(first, second)).toEqual(expected);
});

test('a distance has its word', () => {
  expect([0.9, 1, 2, 5, 10, 10.1].map(closeness)).toEqual(['same', 'veryClose', 'close', 'near', 'near', 'different']);
});

test.each([
  ['#3f5f2a', '#7a4a28', 'deutan', true],
  ['#3f5f2a', '#7a4a28', 'tritan', false],
  ['#3f5f2a', '#2244cc', 'deutan', false],
  ['#3f5f2a', '#40602b', 'deutan', false],
])('%s and %s, to %s vision, may be confused: %s', (first, second, type, expected) => {
  expect(mayConfuse(first, second, { type, strength: 1 })).toBe(expected);
});
