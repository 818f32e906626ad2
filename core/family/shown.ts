const LONGEST_SHOWN = 40;

/** A caller's bad value, as an error message can safely quote it. */
export function shown(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value);
  if (value === null || value === undefined || typeof value === 'number') return String(value);
  return Array.isArray(value) ? 'this array' : `this ${typeof value}`;
}
