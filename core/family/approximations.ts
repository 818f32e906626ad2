import type { Lab } from '../colour/lab.ts';
import { FAMILIES, type Family } from './families.ts';
import { familyShares } from './shares.ts';

/** A second family is listed when at least two people would give it for every five who give the first. */
const MANY_PEOPLE = 0.4;

/** The family that most people would give a colour, and a second where many would give that one. */
export function familiesOf(lab: Lab): Family[] {
  const shares = familyShares(lab);
  let first = 0;
  let second = -1;
  let firstShare = 0;
  let secondShare = 0;
  for (let i = 0; i < shares.length; i++) {
    const share = shares[i] ?? 0;
    if (share > firstShare) {
      second = first;
      secondShare = firstShare;
      first = i;
      firstShare = share;
    } else if (share > secondShare) {
      second = i;
      secondShare = share;
    }
  }
  const family = FAMILIES[first] as Family;
  return secondShare >= MANY_PEOPLE * firstShare ? [family, FAMILIES[second] as Family] : [family];
}
