/** Set so that no request holds the event loop for more than a fraction of a second. docs/limits.md states them. */
export const LIMITS = {
  bodyBytes: 1_000_000,
  batch: 1000,
  shortText: 500,
  longText: 50_000,
  column: 50_000,
  /** color-name-api's default. */
  colors: 170,
  /** The search for an unused name lengthens with each name taken, so this holds whatever the operator allows. */
  uniqueColors: 200,
  searchLength: 100,
  searchResults: 50,
  swatchName: 200,
  requestSeconds: 30,
  shutdownSeconds: 10,
} as const;
