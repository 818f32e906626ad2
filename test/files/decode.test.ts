import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDecoder, decodeText } from '../../core/files/decode.ts';
import { holds } from '../support/property.ts';

const TEXT = 'name,prix\nCrème brûlée,5 €\n„Weiß“,œ\n';
const LEGACY = Buffer.from('name,prix\nCr\xe8me br\xfbl\xe9e,5 \x80\n\x84Wei\xdf\x93,\x9c\n', 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', LEGACY],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('notices Windows-1252 after a long stretch of ASCII', () => {
  const decoder = createDecoder();
  const ascii = 'a,b\n'.repeat(50_000);
  expect(decoder.write(Buffer.from(ascii)) + decoder.write(LEGACY) + decoder.end()).toBe(ascii + TEXT);
  expect(decoder.encoding).toBe('windows-1252');
});

test('keeps a legacy byte pasted into UTF-8', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]))).toBe(`${TEXT}é`);
});

test('takes a stated encoding', () => {
  expect(decodeText(Buffer.from([0xf1, 0xe8, 0xed]), 'windows-1251')).toBe('син');
  expect(decodeText(Buffer.from([0x80]), 'latin1')).toBe('€');
});

test.each([
  [Buffer.from('PK\x03\x04rest'), undefined, /Save it as CSV/],
  [Buffer.from([0x1f, 0x8b, 8]), undefined, /gzip/],
  [Buffer.alloc(100), undefined, /not text/],
  [Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), undefined, /utf-32/],
  [Buffer.from([0xff, 0xfe, 65, 0, 66]), undefined, /cut short/],
  [Buffer.from('a'), 'klingon', /"klingon"/],
])('names the cause when it refuses %o', (bytes, label, message) => {
  expect(() => decodeText(bytes, label)).toThrow(message);
});

test('gives the same text wherever the chunks are cut', () => {
  const text = fc.string({ unit: 'grapheme' }).map((tail) => `${'a,b\n'.repeat(130)}${tail}`);
  holds(
    fc.property(text, fc.constantFrom('utf8', 'utf16le'), fc.integer({ min: 1, max: 9 }), (text, encoding, size) => {
      const bytes = Buffer.from(text, encoding);
      const decoder = createDecoder();
      let decoded = '';
      for (let at = 0; at < bytes.length; at += size) decoded += decoder.write(bytes.subarray(at, at + size));
      expect(decoded + decoder.end()).toBe(text);
    }),
  );
});
