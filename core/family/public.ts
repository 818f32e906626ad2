export { describeColor } from './describe-color.ts';
export type { Family } from './families.ts';
export { normalizeHex } from './normalize-hex.ts';
