import { labFromCode } from '../colour/lab.ts';
import { quote } from '../colour/quote.ts';
import { familiesOf } from './approximations.ts';
import type { Family } from './families.ts';

const HEX_CODE = /^#?(?:[\da-f]{3}){1,2}$/i;

/**
 * The families that people would give a hex code, the most likely first.
 * @param code Three or six hex digits, with or without `#`.
 * @throws {TypeError} For anything else.
 */
export function normalizeHex(code: string): { code: string; approximations: Family[] } {
  const trimmed = typeof code === 'string' ? code.trim() : '';
  if (!HEX_CODE.test(trimmed))
    throw new TypeError(`Cannot read ${quote(code)} as a hex code: give three or six hex digits, such as "#55aded".`);
  const digits = (trimmed.startsWith('#') ? trimmed.slice(1) : trimmed).toLowerCase();
  const normal = `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  return { code: normal, approximations: familiesOf(labFromCode(normal)) };
}
