import { browser } from 'wxt/browser';
import { nameLists } from '../../names/catalogue.ts';
import { createNamerLoader } from '../../names/loader.ts';
import { createNamer } from '../../names/namer.ts';
import type { Namer } from '../../names/types.ts';
import type { Palette } from '../../palettes/palette.ts';
import type { UserData } from '../user-data/records.ts';

export interface Source {
  kind: 'list' | 'palette';
  /** A list's key, or a palette's name. */
  name: string;
  namer: Namer;
}

const loadList = createNamerLoader(async (key) =>
  (await fetch(browser.runtime.getURL(`/names/${key}.json` as '/'))).json(),
);
const paletteNamers = new WeakMap<Palette, Namer>();

function namerOf(palette: Palette): Namer {
  const namer = paletteNamers.get(palette) ?? createNamer(palette.colors);
  paletteNamers.set(palette, namer);
  return namer;
}

/** Whatever the user names against: their own palettes first, then the lists that they chose and that still exist. */
export async function chosenSources({
  settings,
  palettes,
}: Pick<UserData, 'settings' | 'palettes'>): Promise<Source[]> {
  const keys = [...new Set(settings.lists)].filter((key) => nameLists().some((list) => list.key === key));
  const lists = await Promise.all(
    keys.map(async (name): Promise<Source> => ({ kind: 'list', name, namer: await loadList(name) })),
  );
  return [
    ...palettes.map((palette): Source => ({ kind: 'palette', name: palette.name, namer: namerOf(palette) })),
    ...lists,
  ];
}
