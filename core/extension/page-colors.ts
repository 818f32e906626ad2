import type { Family } from '../family/families.ts';

/** One colour on the open page, as the popup lists it. Options that read the same share an entry. */
export interface PageColor {
  id: string;
  kind: 'option' | 'mention';
  /** The shop's own name, or '' where it gives none. */
  label: string;
  phrase: string;
  approximations: Family[];
  /** One `#rrggbb` for each tone, the main one first. */
  codes: string[];
  /** How many places on the page have it. */
  count: number;
}
