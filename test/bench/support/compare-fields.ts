import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { installPeer } from '../peers/install.ts';
import { freshHex } from './measured.ts';

const LISTS = ['default', 'bestOf', 'ntc', 'xkcd', 'basic', 'wikipedia', 'japaneseTraditional'];
const SEARCHES = ['red', 'sage', 'midnight blu', 'lavendar', 'Salt', '100%'];

/** Its swatch links break at a name's `&`, `#` or `+`. Ours escape them, which is no difference worth counting. */
const comparable = ({ swatchImg, ...fields }) => ({
  ...fields,
  swatchImg: { ...swatchImg, svgNamed: decodeURIComponent(swatchImg.svgNamed) },
});

/** Our answers over HTTP against color-name-api's own functions, both given the same lists. */
export async function compareFields(url) {
  const source = pathToFileURL(join(installPeer('color-name-api'), 'src/findColors.js'));
  const { FindColors, hydrateColor } = await import(source.href);
  const ours = async (path) => (await (await fetch(url + path)).json()).colors;
  const whole = Object.fromEntries(await Promise.all(LISTS.map(async (key) => [key, await ours(`/v1/?list=${key}`)])));
  const { log } = console;
  console.log = () => {};
  const theirs = new FindColors(
    Object.fromEntries(LISTS.map((key) => [key, whole[key].map(({ name, hex }) => ({ name, hex }))])),
  );
  console.log = log;

  const rows = new Map();
  function tally(what, our, their, isAsGood = false) {
    const row = rows.get(what) ?? {
      'Against color-name-api': what,
      Compared: 0,
      'Every field equal': 0,
      'Another name, as good or better': 0,
      Differ: 0,
    };
    rows.set(what, row);
    const isEqual = our && their && isDeepStrictEqual(comparable(our), comparable(their));
    const outcome = isEqual ? 'Every field equal' : isAsGood ? 'Another name, as good or better' : 'Differ';
    row.Compared++;
    row[outcome]++;
    if (outcome === 'Differ' && row.Differ <= 3) console.error(what, JSON.stringify({ our, their }));
  }

  for (const key of LISTS) {
    for (const entry of whole[key]) tally('Whole lists', entry, hydrateColor({ name: entry.name, hex: entry.hex }));
    for (let round = 0; round < 10; round++) {
      const values = Array.from({ length: 150 }, (_, at) => freshHex().slice(0, at % 10 ? 6 : 3));
      const expected = theirs.getNamesForValues(values, false, key);
      for (const [at, our] of (await ours(`/v1/?list=${key}&values=${values}`)).entries()) {
        const their = expected[at];
        tally('Nearest names', our, their, our.name !== their.name && our.distance <= their.distance);
      }
    }
    const repeated = Array(10).fill(freshHex());
    const expected = theirs.getNamesForValues(repeated, true, key);
    for (const [at, our] of (await ours(`/v1/?list=${key}&noduplicates=true&values=${repeated}`)).entries()) {
      tally('Unique names', our, expected[at], our.name !== expected[at].name && our.distance <= expected[at].distance);
    }
    for (const name of SEARCHES) {
      const found = await ours(`/v1/names/?list=${key}&name=${encodeURIComponent(name)}`);
      for (const [at, their] of theirs.searchNames(name, key).entries()) {
        tally(
          'Searches',
          found[at],
          their,
          found[at]?.name !== their.name && found[at]?.similarity >= their.similarity,
        );
      }
    }
  }
  return [...rows.values()];
}
