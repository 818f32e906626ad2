import { quote } from '../colour/quote.ts';
import { nameLists } from './catalogue.ts';
import { codeAt } from './hex-code.ts';
import { namerOf } from './namer.ts';
import type { Namer } from './types.ts';

/** What each `assets/names/lists/<key>.json` holds. */
export interface PackedList {
  /** The names, one to a line. */
  names: string;
  /** Six hex digits for each name. */
  codes: string;
}

export type NamerLoader = (listKey: string) => Promise<Namer>;

function unpack(list: PackedList): Namer {
  const names = list.names.split('\n');
  const codes = new Uint32Array(names.length);
  for (let place = 0; place < codes.length; place++) codes[place] = codeAt(list.codes, place * 6);
  return namerOf(names, codes);
}

export function requireListKey(key: string, keys: string[]): string {
  if (keys.includes(key)) return key;
  throw new RangeError(`${quote(key)} is not a name list. Choose from: ${keys.join(', ')}.`);
}

/** Loads each list once, however many callers ask at the same time. A load that failed is tried again. */
export function loadingOnce(load: NamerLoader): NamerLoader {
  const namers = new Map<string, Promise<Namer>>();
  return (key) => {
    let namer = namers.get(key);
    if (!namer) {
      namer = load(key);
      namers.set(key, namer);
      namer.catch(() => namers.delete(key));
    }
    return namer;
  };
}

/** A `loadNamer` that gets its files from `read`, which is only ever given the key of a shipped list. */
export function createNamerLoader(read: (key: string) => Promise<PackedList>): NamerLoader {
  return loadingOnce(async (key) => {
    const keys = nameLists().map((list) => list.key);
    return unpack(await read(requireListKey(key, keys)));
  });
}
