import type { Family } from '../../core/family/families.ts';

export type Votes = Partial<Record<Family, number>>;

/** The survey's terms that are not simply their last word, and the families that each stands for (model-labelled). */
const TERMS: [terms: string, votes: Votes][] = [
  ['teal darkteal lightteal', { green: 0.5, blue: 0.5 }],
  ['turquoise darkturquoise lightturquoise aqua aquamarine', { blue: 0.6, green: 0.4 }],
  ['cyan cerulean azure', { blue: 1 }],
  ['periwinkle', { blue: 0.6, purple: 0.4 }],
  ['indigo', { purple: 0.55, blue: 0.45 }],
  ['violet lavender lilac plum eggplant', { purple: 1 }],
  ['blueviolet', { purple: 0.6, blue: 0.4 }],
  ['magenta', { pink: 0.65, purple: 0.35 }],
  ['darkmagenta', { purple: 0.65, pink: 0.35 }],
  ['fuchsia', { pink: 0.8, purple: 0.2 }],
  ['mauve', { purple: 0.6, pink: 0.4 }],
  ['rose dustyrose', { pink: 1 }],
  ['salmon coral', { pink: 0.65, orange: 0.35 }],
  ['peach', { orange: 0.5, pink: 0.35, neutral: 0.15 }],
  ['maroon burgundy wine', { red: 0.85, purple: 0.15 }],
  ['crimson', { red: 1 }],
  ['brick', { red: 0.8, brown: 0.2 }],
  ['rust terracotta burntsienna', { orange: 0.4, brown: 0.4, red: 0.2 }],
  ['olive lime mint sage', { green: 1 }],
  ['chartreuse', { green: 0.7, yellow: 0.3 }],
  ['mustard', { yellow: 1 }],
  ['goldenrod', { yellow: 0.6, gold: 0.4 }],
  ['ochre', { yellow: 0.5, brown: 0.3, orange: 0.2 }],
  ['beige sand', { neutral: 1 }],
  ['tan', { neutral: 0.85, brown: 0.15 }],
  ['taupe', { neutral: 0.7, brown: 0.15, grey: 0.15 }],
  ['khaki', { neutral: 0.6, green: 0.25, brown: 0.15 }],
  ['flesh skin', { neutral: 0.6, pink: 0.4 }],
  ['cream', { neutral: 0.5, white: 0.5 }],
  ['slate', { grey: 0.7, blue: 0.3 }],
  // People use these for too many different colours to count for any.
  ['puke puce', {}],
];
const BY_TERM = new Map(TERMS.flatMap(([terms, votes]) => terms.split(' ').map((term) => [term, votes] as const)));

const BASIC = '(red|white|grey|black|pink|brown|orange|yellow|green|purple|blue|gold)';
const ENDING = new RegExp(`^${BASIC}?.*?${BASIC}$`);

export function votesFor(term: string): Votes {
  const listed = BY_TERM.get(term);
  if (listed) return listed;
  const [, leaning, head] = ENDING.exec(term) ?? [];
  if (!head) throw new Error(`The survey term "${term}" has no family: add it to survey-terms.ts.`);
  return leaning ? { [head]: 0.65, [leaning]: 0.35 } : { [head]: 1 };
}
