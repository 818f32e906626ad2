/** The user's data, one key of `storage.local` each. See docs/storage.md. */
export type RecordKey = 'settings' | 'recent' | 'saved' | 'palettes';

/** Turns a record's value into the next format's. */
export type Migration = (key: RecordKey, value: unknown) => unknown;

/** Entry n turns format n + 1 into format n + 2. To change the format, append one, and commit a sample of the result. */
const MIGRATIONS: Migration[] = [];

export const FORMAT = MIGRATIONS.length + 1;

export interface Upgraded {
  state: 'current' | 'absent' | 'damaged' | 'newer';
  /** Still unchecked. For a newer record it is that format's value, of which we read what we recognise. */
  value: unknown;
}

/** Brings a stored `{ format, value }` up to today's format. */
export function upgrade(key: RecordKey, record: unknown, migrations: Migration[] = MIGRATIONS): Upgraded {
  if (record === undefined) return { state: 'absent', value: undefined };
  const { format, value } = Object(record);
  if (!Number.isInteger(format) || format < 1) return { state: 'damaged', value };
  if (format > migrations.length + 1) return { state: 'newer', value };
  try {
    return { state: 'current', value: migrations.slice(format - 1).reduce((old, step) => step(key, old), value) };
  } catch {
    return { state: 'damaged', value: undefined };
  }
}
