import type { NameListInfo } from '../../core/names/types.ts';

type Facts = Partial<Omit<NameListInfo, 'key' | 'size'>>;

const COLOR_NAMES = { source: 'https://github.com/meodai/color-names', license: 'MIT' };
const COLOR_NAMER = { source: 'https://github.com/colorjs/color-namer', license: 'MIT' };

const FACTS: Record<string, Facts> = {
  default: {
    ...COLOR_NAMES,
    title: 'Handpicked Color Names',
    description: 'The big list: a name close to any colour.',
  },
  bestOf: {
    ...COLOR_NAMES,
    title: 'Best of Color Names',
    description: "The big list's best names, as its editors chose them.",
  },
  short: {
    ...COLOR_NAMES,
    title: 'Short Color Names',
    description: 'Names from the big list that fit in 12 characters.',
  },
  plain: {
    title: 'Plain Names',
    description: 'Everyday names that anyone can picture, from the xkcd survey.',
    source: 'https://xkcd.com/color/rgb/',
    license: 'CC0 1.0 Public Domain Dedication',
  },
  pantone: {
    ...COLOR_NAMER,
    title: 'Crayon Names',
    description: 'Crayon names, under the key that color-namer gives them. They are not Pantone colours.',
  },
  roygbiv: { ...COLOR_NAMER, title: 'Rainbow', description: 'The seven colours of the rainbow.' },
  wikipedia: { description: "The colours in Wikipedia's lists." },
  french: { description: 'Names in French.' },
  spanish: { description: 'Names in Spanish.' },
  german: { description: 'Names in German.' },
  hindi: { description: 'Names in Hindi.' },
  ridgway: { description: "Robert Ridgway's names for naturalists, from 1912." },
  risograph: { description: 'Risograph printing inks.' },
  basic: { description: 'A few of the commonest CSS names.' },
  chineseTraditional: { description: 'Traditional Chinese names, in Chinese.' },
  html: { description: 'The colour keywords of HTML and CSS.' },
  japaneseTraditional: { description: 'Traditional Japanese names, in Japanese.' },
  leCorbusier: { description: "Le Corbusier's colours for architecture, in French." },
  nbsIscc: { description: 'The ISCC–NBS system: a basic colour word and a few adjectives.' },
  // color-name-lists says MIT, which is color-namer's licence. The names are Chirag Mehta's, under his own.
  ntc: {
    description: "The names of Chirag Mehta's Name That Color.",
    source: 'https://chir.ag/projects/ntc/',
    license: 'CC BY 2.5',
  },
  osxcrayons: { description: 'The crayons in the Mac colour picker.' },
  ral: { description: 'The RAL Classic paint chart.' },
  sanzoWadaI: { description: "The first volume of Sanzō Wada's dictionary of colour combinations." },
  thesaurus: { description: "Ingrid Sundberg's colour words for writers." },
  werner: { description: "Werner's names for the colours of animals, plants and minerals." },
  windows: { description: "The named colours of Microsoft's .NET." },
  x11: { description: "X11's names, whose green, grey, maroon and purple are not those of CSS." },
  xkcd: { description: 'The names that people gave most often in the xkcd colour survey.' },
};

/** What we say about a list, over what its package says. */
export function factsOf(key: string): Facts | undefined {
  const version = /^tailwind_v(\d)$/.exec(key)?.[1];
  if (version) {
    return {
      title: `Tailwind CSS ${version}`,
      description: `The palette of Tailwind CSS ${version}${version === '4' ? ', clipped to sRGB' : ''}.`,
      source: 'https://github.com/tailwindlabs/tailwindcss',
      license: 'MIT',
    };
  }
  const language = /^mlmc_(\w+)$/.exec(key)?.[1]?.replace(/./, (initial) => initial.toUpperCase());
  return language
    ? { description: `The names that ${language} speakers gave in the Many Languages, Many Colors survey.` }
    : FACTS[key];
}
