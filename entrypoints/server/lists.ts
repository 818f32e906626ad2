import { quote } from '../../core/colour/quote.ts';
import { nameLists, unshippedLists } from '../../core/names/catalogue.ts';
import { loadNamer } from '../../core/names/load.ts';
import type { NameListInfo, Namer } from '../../core/names/types.ts';
import { Refusal } from './reply.ts';

const shipped = nameLists();
const known = new Map([...shipped, ...unshippedLists()].map((list) => [list.key, list]));

function requireList(key: string): NameListInfo {
  const list = known.get(key);
  if (list) return list;
  const keys = shipped.map((each) => each.key).join(', ');
  throw new Refusal(400, `"list": ${quote(key)} is not a name list. Choose from: ${keys}.`);
}

export async function namerFor(key: string): Promise<Namer> {
  const list = requireList(key);
  try {
    return await loadNamer(key);
  } catch (error) {
    // A list that we may not ship is there only if the operator installed it, and the message says how.
    throw shipped.includes(list) ? error : new Refusal(400, `"list": ${(error as Error).message}`);
  }
}

export function describeList(listKey: string): object {
  const { key, title, description, source, license, size } = requireList(listKey);
  return { title, description, source, key, license, colorCount: size, url: `/v1/?list=${key}` };
}

export async function describeLists(): Promise<object> {
  const loads = await Promise.allSettled(unshippedLists().map(({ key }) => loadNamer(key).then(() => key)));
  const installed = loads.flatMap((load) => (load.status === 'fulfilled' ? [load.value] : []));
  const keys = [...shipped.map(({ key }) => key), ...installed];
  return {
    availableColorNameLists: keys,
    listDescriptions: Object.fromEntries(keys.map((key) => [key, describeList(key)])),
  };
}
