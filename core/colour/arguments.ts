// Checks on what a caller passes in. Each gives the value back, or throws an error that names the fault.
import { quote } from './quote.ts';

/** The entry of `table` that a caller chose by name, or an error that lists the choices. */
export function choose<Value>(table: Readonly<Record<string, Value>>, key: string, what: string): Value {
  if (Object.hasOwn(table, key)) return table[key] as Value;
  throw new RangeError(`${quote(key)} is not a ${what}. Choose from: ${Object.keys(table).join(', ')}.`);
}

export function requireNumber(value: number, what: string): number {
  if (Number.isFinite(value)) return value;
  throw new TypeError(`${what} must be a finite number, not ${quote(value)}.`);
}
