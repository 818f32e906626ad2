import { labFromBytes } from '../colour/lab.ts';
import { quote } from '../colour/quote.ts';
import { familiesOf } from './approximations.ts';
import type { Family } from './families.ts';

const HEX_CODE = /^#?(?:[\da-f]{3}){1,2}$/i;
const NORMAL_CODE = /^#[\da-f]{6}$/;

function normalCode(code: string): string {
  const trimmed = typeof code === 'string' ? code.trim() : '';
  if (!HEX_CODE.test(trimmed))
    throw new TypeError(`Cannot read ${quote(code)} as a hex code: give three or six hex digits, such as "#55aded".`);
  const digits = (trimmed.startsWith('#') ? trimmed.slice(1) : trimmed).toLowerCase();
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** Quicker than `parseInt`. Modulo 39, the character codes of `0` to `9` and `a` to `f` run from 9 to 24. */
const digitAt = (code: string, at: number): number => (code.charCodeAt(at) % 39) - 9;
const byteAt = (code: string, at: number): number => 16 * digitAt(code, at) + digitAt(code, at + 1);

/**
 * The families that people would give a hex code, the most likely first.
 * @param code Three or six hex digits, with or without `#`.
 * @throws {TypeError} For anything else.
 */
export function normalizeHex(code: string): { code: string; approximations: Family[] } {
  const normal = typeof code === 'string' && NORMAL_CODE.test(code) ? code : normalCode(code);
  return {
    code: normal,
    approximations: familiesOf(labFromBytes(byteAt(normal, 1), byteAt(normal, 3), byteAt(normal, 5))),
  };
}
