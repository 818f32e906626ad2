import type { Lab } from '../colour/lab.ts';
import { applyPriors } from './priors.ts';
import { surveyOdds } from './survey-model.ts';

/** The share of people who would put a colour in each family, in `FAMILIES` order. The shares add up to 1. */
export function familyShares(lab: Lab): number[] {
  const chroma = Math.sqrt(lab.a * lab.a + lab.b * lab.b);
  const shares = surveyOdds(lab, chroma);
  applyPriors(shares, lab, chroma);
  let total = 0;
  for (let i = 0; i < shares.length; i++) total += shares[i] ?? 0;
  for (let i = 0; i < shares.length; i++) shares[i] = (shares[i] ?? 0) / total;
  return shares;
}
