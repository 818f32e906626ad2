export { type ListMatch, type NameColorOptions, nameColor } from './across-lists.ts';
export { nameLists } from './catalogue.ts';
export { loadNamer } from './load.ts';
export { createNamer } from './namer.ts';
export { paletteTitle } from './palette-title.ts';
export type { MatchOptions, NamedColor, NameListInfo, NameMatch, Namer, NameSearchResult } from './types.ts';
