import { importers } from '../../assets/names/importers.ts';
import { unshippedLists } from './catalogue.ts';
import { createNamerLoader, loadingOnce, type PackedList } from './loader.ts';
import { createNamer } from './namer.ts';
import type { Namer } from './types.ts';

const loadShipped = /* @__PURE__ */ createNamerLoader(
  async (key) => (await (importers[key] as () => Promise<{ default: PackedList }>)()).default,
);

/** The package's name is an argument so that bundlers, which can't know that it is optional, leave it alone. */
const importOwnCopy = (name: string): Promise<{ default: { lists: Record<string, []> } }> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ name);

const loadUnshipped = /* @__PURE__ */ loadingOnce(async (key) => {
  const copy = await importOwnCopy('color-name-lists').catch((cause: unknown) => {
    const advice = 'Run "npm install color-name-lists" to use your own copy.';
    throw new Error(`Plainhue doesn't ship the list "${key}", whose licence is unknown. ${advice}`, { cause });
  });
  return createNamer(copy.default.lists[key] ?? []);
});

/** The namer for one of `nameLists()`. The list is loaded the first time that it is asked for. */
export function loadNamer(listKey = 'default'): Promise<Namer> {
  return unshippedLists().some(({ key }) => key === listKey) ? loadUnshipped(listKey) : loadShipped(listKey);
}
