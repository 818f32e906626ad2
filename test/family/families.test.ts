import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexOfPacked } from '../../core/colour/color.ts';
import { labFromCode } from '../../core/colour/lab.ts';
import { familiesOf } from '../../core/family/approximations.ts';
import { FAMILIES } from '../../core/family/families.ts';
import { findLanguage, pickLanguage } from '../../core/family/language.ts';
import { normalizeHex } from '../../core/family/normalize-hex.ts';
import { familyShares } from '../../core/family/shares.ts';
import { holds } from '../support/property.ts';

test.each(['#55ADED', '55aded', ' #55aded\n'])('%j is #55aded, and blue', (code) => {
  expect(normalizeHex(code)).toEqual({ code: '#55aded', approximations: ['blue'] });
});

test('every way of writing a code gives the families of its colour', () => {
  holds(
    fc.property(fc.nat(0xffffff).map(hexOfPacked), (code) => {
      const expected = { code, approximations: familiesOf(labFromCode(code)) };
      for (const written of [code, code.slice(1), code.toUpperCase()]) expect(normalizeHex(written)).toEqual(expected);
    }),
  );
});

test('three digits stand for six', () => {
  expect(normalizeHex('#F00')).toEqual({ code: '#ff0000', approximations: ['red'] });
});

test.each([
  ['#dd412d', ['red']],
  ['#000000', ['black']],
  ['#ffffff', ['white']],
  ['#808080', ['grey']],
  ['#c0c0c0', ['grey', 'silver']],
  ['#d4af37', ['gold', 'yellow']],
  ['#008080', ['blue', 'green']],
  ['#d2b48c', ['neutral', 'brown']],
  ['#800020', ['red']],
  ['#556b2f', ['green']],
])('%s is %j', (code, families) => {
  expect(normalizeHex(code).approximations).toEqual(families);
});

test.each([
  '',
  '#12',
  '#12345',
  '#1234567',
  'red',
  '##123456',
  '#12345g',
  123456,
  null,
  undefined,
  {},
  'f'.repeat(1e6),
])('bad code %# gets a short, clear error', (code) => {
  expect(() => normalizeHex(code)).toThrow(/^Cannot read .{1,70} as a hex code: give three or six hex digits/);
});

test('shares are probabilities, and the families are the largest of them', () => {
  holds(
    fc.property(fc.nat(0xffffff).map(hexOfPacked), (code) => {
      const shares = familyShares(labFromCode(code));
      expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
      expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
      const ranked = FAMILIES.toSorted((a, b) => shares[FAMILIES.indexOf(b)] - shares[FAMILIES.indexOf(a)]);
      const { approximations } = normalizeHex(code);
      expect(approximations).toEqual(ranked.slice(0, approximations.length));
    }),
  );
});

test('greys run from black to white with no other family between', () => {
  const firsts = Array.from({ length: 256 }, (_, byte) => normalizeHex(hexOfPacked(byte * 0x010101)).approximations[0]);
  expect(firsts.filter((family, i) => family !== firsts[i - 1])).toEqual(['black', 'grey', 'white']);
});

const packs = { en: 'English', fr: 'French', pt: 'Portuguese', 'pt-BR': 'Brazilian' };

test.each([
  [undefined, 'English'],
  ['fr-CA', 'French'],
  ['FR_ca', 'French'],
  ['pt-PT', 'Portuguese'],
  ['pt-br', 'Brazilian'],
])('the tag %s is %s', (tag, pack) => {
  expect(pickLanguage(tag, packs)).toBe(pack);
});

test.each(['xx', '', 'fry', 'constructor', '__proto__', 7])('the tag %j is unknown', (tag) => {
  expect(findLanguage(tag, packs)).toBeUndefined();
  expect(() => pickLanguage(tag, packs)).toThrow('Known languages: en, fr, pt, pt-BR.');
});
