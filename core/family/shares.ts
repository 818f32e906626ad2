import type { Lab } from '../colour/lab.ts';
import { applyPriors } from './priors.ts';
import { surveyOdds } from './survey-model.ts';

/** How readily people would put a colour in each family, in `FAMILIES` order and on no particular scale. */
export function familyOdds(lab: Lab): number[] {
  const chroma = Math.sqrt(lab.a * lab.a + lab.b * lab.b);
  const odds = surveyOdds(lab, chroma);
  applyPriors(odds, lab, chroma);
  return odds;
}

/** The share of people who would put a colour in each family, in `FAMILIES` order. The shares add up to 1. */
export function familyShares(lab: Lab): number[] {
  const shares = familyOdds(lab);
  let total = 0;
  for (let i = 0; i < shares.length; i++) total += shares[i] ?? 0;
  for (let i = 0; i < shares.length; i++) shares[i] = (shares[i] ?? 0) / total;
  return shares;
}
