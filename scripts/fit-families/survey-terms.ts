import { FAMILIES, type Family } from '../../core/family/families.ts';

type Votes = Partial<Record<Family, number>>;

/**
 * The survey's terms that are not simply their last word, and the families that each can stand for (model-labelled).
 * A term with several is shared out by `familyVotes`.
 */
const TERMS: [terms: string, votes: Votes][] = [
  ['teal darkteal lightteal turquoise darkturquoise lightturquoise aqua aquamarine', { green: 0.5, blue: 0.5 }],
  ['cyan cerulean azure', { blue: 1 }],
  ['periwinkle indigo blueviolet', { blue: 0.4, purple: 0.6 }],
  ['violet lavender lilac plum eggplant', { purple: 1 }],
  ['magenta fuchsia', { pink: 0.7, red: 0.2, purple: 0.1 }],
  ['darkmagenta mauve', { purple: 0.4, pink: 0.4, red: 0.2 }],
  ['rose dustyrose', { pink: 0.6, red: 0.4 }],
  ['salmon coral', { pink: 0.4, orange: 0.3, red: 0.3 }],
  ['peach', { orange: 0.5, pink: 0.35, neutral: 0.15 }],
  ['maroon burgundy wine crimson brick', { red: 1 }],
  ['rust terracotta burntsienna', { orange: 0.4, brown: 0.2, red: 0.4 }],
  ['olive lime mint sage', { green: 1 }],
  ['chartreuse', { green: 0.7, yellow: 0.3 }],
  ['mustard', { yellow: 1 }],
  ['goldenrod', { yellow: 0.6, gold: 0.4 }],
  ['ochre', { yellow: 0.5, brown: 0.3, orange: 0.2 }],
  ['beige taupe', { neutral: 1 }],
  ['tan sand', { neutral: 0.25, brown: 0.15, yellow: 0.35, orange: 0.25 }],
  ['khaki', { neutral: 0.5, green: 0.3, brown: 0.2 }],
  ['flesh skin', { neutral: 0.6, pink: 0.4 }],
  ['cream', { neutral: 0.3, white: 0.4, yellow: 0.3 }],
  ['slate', { grey: 0.7, blue: 0.3 }],
  // People use these for too many different colours to count for any.
  ['puke puce', {}],
];
const BY_TERM = new Map(TERMS.flatMap(([terms, votes]) => terms.split(' ').map((term) => [term, votes] as const)));

const BASIC = '(red|white|grey|black|pink|brown|orange|yellow|green|purple|blue|gold)';
const ENDING = new RegExp(`^${BASIC}?.*?${BASIC}$`);

function votesFor(term: string): Votes {
  const listed = BY_TERM.get(term);
  if (listed) return listed;
  const [, leaning, head] = ENDING.exec(term) ?? [];
  if (!head) throw new Error(`The survey term "${term}" has no family: add it to survey-terms.ts.`);
  return leaning ? { [head]: 0.5, [leaning]: 0.5 } : { [head]: 1 };
}

/**
 * A cell's votes for each family, in `FAMILIES` order. A term between families ("teal") is shared out as the people
 * who used unambiguous terms for that same cell split.
 */
export function familyVotes(counts: Record<string, number>): number[] {
  const terms = Object.entries(counts).map(([term, count]) => ({ votes: votesFor(term), count }));
  const plain = FAMILIES.map((family) =>
    terms.reduce((sum, { votes, count }) => sum + (votes[family] === 1 ? count : 0), 1),
  );
  const totals = FAMILIES.map(() => 0);
  for (const { votes, count } of terms) {
    const weights = FAMILIES.map((family, i) => (votes[family] ?? 0) * (plain[i] ?? 0));
    const sum = weights.reduce((total, weight) => total + weight) || 1;
    for (const [i, weight] of weights.entries()) totals[i] = (totals[i] ?? 0) + (count * weight) / sum;
  }
  return totals;
}
