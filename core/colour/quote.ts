const LONGEST_QUOTE = 60;

function spell(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  try {
    return (typeof value === 'object' && JSON.stringify(value)) || String(value);
  } catch {
    return 'This value';
  }
}

/** A bad value for an error message: short, and with nothing in it that a terminal would obey. */
export function quote(value: unknown): string {
  const text = spell(value);
  return (text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).replace(
    /[\p{Cc}\p{Cf}]/gu,
    (control) => `\\u{${control.codePointAt(0)?.toString(16)}}`,
  );
}
