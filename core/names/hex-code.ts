const DIGITS = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) => {
  const digit = Number.parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(digit) ? -1 : digit;
});

/** The six hex digits at `start` as `0xrrggbb`, or a negative number if they are anything else. */
export function codeAt(text: string, start: number): number {
  let code = 0;
  for (let index = start; index < start + 6; index++) code = (code << 4) | (DIGITS[text.charCodeAt(index)] ?? -1);
  return code;
}

/** The short cut past `parseColor` for `#rrggbb` and `rrggbb`. Anything else gives a negative number. */
export function codeOf(color: unknown): number {
  if (typeof color !== 'string') return -1;
  const start = color.charCodeAt(0) === 35 ? 1 : 0;
  return color.length === start + 6 ? codeAt(color, start) : -1;
}
