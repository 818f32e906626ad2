import type { Lab } from '../colour/lab.ts';
import { FAMILIES, type Family } from './families.ts';
import { familyOdds } from './shares.ts';

/** A second family is listed when at least two people would give it for every five who give the first. */
const MANY_PEOPLE = 0.4;

/** The family that most people would give a colour, and a second where many would give that one. */
export function familiesOf(lab: Lab): Family[] {
  const odds = familyOdds(lab);
  let first = 0;
  let second = -1;
  let firstOdds = 0;
  let secondOdds = 0;
  for (let i = 0; i < odds.length; i++) {
    const these = odds[i] ?? 0;
    if (these > firstOdds) {
      second = first;
      secondOdds = firstOdds;
      first = i;
      firstOdds = these;
    } else if (these > secondOdds) {
      second = i;
      secondOdds = these;
    }
  }
  const family = FAMILIES[first] as Family;
  return secondOdds >= MANY_PEOPLE * firstOdds ? [family, FAMILIES[second] as Family] : [family];
}
