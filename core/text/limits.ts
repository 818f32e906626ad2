/** A shop's longest labels, with a product's title wrapped round the colour, run to a few hundred characters. */
export const MAX_SHORT_TEXT_LENGTH = 10_000;
/** About ten novels. */
export const MAX_LONG_TEXT_LENGTH = 5_000_000;
export const MAX_FIELDS = 100_000;

export function checkText(text: unknown, limit: number): asserts text is string {
  if (typeof text !== 'string')
    throw new TypeError(`The text must be a string, not ${text === null ? 'null' : typeof text}.`);
  if (text.length > limit) throw new RangeError(`The text has ${text.length} characters; the limit is ${limit}.`);
}
