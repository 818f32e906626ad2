import { differenceCie76, differenceCiede2000, lab65 } from 'culori';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ciede2000 } from '../../core/colour/ciede2000.ts';
import { createNamer, loadNamer, parseColor, toHex } from '../../core/index.ts';
import { ciede2000Bound } from '../../core/names/bound.ts';
import { probeOf } from '../../core/names/probe.ts';
import { QUICK_ERROR, quickCiede2000Squared } from '../../core/names/quick-ciede2000.ts';
import { holds } from '../support/property.ts';

// Room for a long fuzz.
vi.setConfig({ testTimeout: 3_600_000 });

const METRICS = { ciede2000: differenceCiede2000(), cie76: differenceCie76() };
const metric = fc.constantFrom(...Object.keys(METRICS));

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const byte = between(0, 255);
const nudge = (size) => fc.tuple(between(-size, size), between(-size, size), between(-size, size));
const moved = (channels, by) => channels.map((channel, index) => channel + by[index]);
const fromLch = (l, c, h) =>
  fc
    .tuple(l, c, h)
    .map((lch) => parseColor(`lch(${lch.join(' ')})`))
    .map(({ r, g, b }) => [r, g, b].map((v) => Math.round(v * 255)));

/** Anywhere, and then the places where CIEDE2000 is awkward. */
const channels = fc.oneof(
  fc.tuple(byte, byte, byte),
  byte.map((grey) => [grey, grey, grey]),
  fc.tuple(byte, nudge(4)).map(([grey, by]) => moved([grey, grey, grey], by)),
  fc.tuple(between(0, 90), between(0, 140), between(140, 255)),
  fromLch(between(20, 80), between(5, 70), between(-5, 5)),
  fromLch(between(20, 80), between(15, 40), between(0, 359)),
  fc.tuple(...Array(3).fill(fc.constantFrom(0, 1, 254, 255))),
);
const hex = channels.map(toHex);
const unrounded = fc.tuple(channels, nudge(500)).map(([rgb, by]) =>
  parseColor(
    moved(
      rgb,
      by.map((v) => v / 1000),
    ),
  ),
);
const color = fc.oneof(hex, unrounded);
const pair = fc.oneof(
  fc.tuple(color, hex),
  fc.tuple(channels, fc.oneof(nudge(2), nudge(8), nudge(30))).map(([rgb, by]) => [toHex(rgb), toHex(moved(rgb, by))]),
);
const named = (hexes) => hexes.map((code, place) => ({ name: `n${place}`, hex: code }));

function bruteForce(list, query, metricName = 'ciede2000') {
  const lab = lab65(query);
  return list
    .map((entry) => ({ name: entry.name, distance: METRICS[metricName](lab, entry.lab ?? entry.hex) }))
    .sort((first, second) => first.distance - second.distance);
}
const essentials = ({ name, distance }) => ({ name, distance });

test("the formula gives culori's distance to the last bit", () => {
  holds(
    fc.property(pair, ([from, to]) => ciede2000(lab65(from), lab65(to)) === METRICS.ciede2000(from, to)),
    5000,
  );
});

test('the quick formula is within the error that the search allows it', () => {
  const flat = ({ l, a, b }) => [l, a, b, Math.hypot(a, b)];
  const opposite = fc.tuple(color, between(1, 100)).map(([from, share]) => {
    const { l, a, b } = lab65(from);
    return [from, { mode: 'lab65', l, a: (-a * share) / 100, b: (-b * share) / 100 }];
  });
  const mirrored = color.map((from) => [from, { ...lab65(from), b: -lab65(from).b }]);
  holds(
    fc.property(fc.oneof(pair, opposite, mirrored), ([from, to]) => {
      const quick = quickCiede2000Squared(probeOf(lab65(from)), flat(lab65(to)), 0);
      const truth = METRICS.ciede2000(from, to) ** 2;
      return Math.abs(quick - truth) < truth * QUICK_ERROR + 1e-12;
    }),
    5000,
  );
});

test('the bound never exceeds the distance, even for a point right at the limit', () => {
  holds(
    fc.property(pair, fc.constantFrom(1, 1, 1.5, 10), ([from, to], room) => {
      const [q, p] = [lab65(from), lab65(to)];
      const distance = METRICS.ciede2000(q, p);
      const { lightness, chroma, hue } = ciede2000Bound(probeOf(q), distance * room);
      const across = (q.a - p.a) ** 2 + (q.b - p.b) ** 2;
      const outwards = (Math.hypot(q.a, q.b) - Math.hypot(p.a, p.b)) ** 2;
      return lightness * (q.l - p.l) ** 2 + chroma * outwards + hue * (across - outwards) <= distance ** 2 + 1e-9;
    }),
    20_000,
  );
});

test('any list, however tiny, is ranked as brute force ranks it', () => {
  const list = fc.oneof(
    fc.array(hex, { minLength: 1, maxLength: 4 }),
    fc.array(hex, { minLength: 1, maxLength: 150, size: 'max' }),
  );
  holds(
    fc.property(list.map(named), color, between(1, 12), metric, (entries, query, count, metric) => {
      const namer = createNamer(entries);
      const expected = bruteForce(entries, query, metric);
      expect(essentials(namer.nearest(query, { metric }))).toEqual(expected[0]);
      expect(namer.ranked(query, count, { metric }).map(essentials)).toEqual(expected.slice(0, count));
    }),
    400,
  );
});

test.each([
  ['default', 20],
  ['ntc', 300],
  ['basic', 500],
])('the %s list is searched as brute force searches it', async (key, runs) => {
  const namer = await loadNamer(key);
  const entries = namer.entries().map((entry) => ({ ...entry, lab: lab65(entry.hex) }));
  holds(
    fc.property(color, metric, (query, metric) => {
      const expected = bruteForce(entries, query, metric).slice(0, 5);
      expect(essentials(namer.nearest(query, { metric }))).toEqual(expected[0]);
      expect(namer.ranked(query, 5, { metric }).map(essentials)).toEqual(expected);
    }),
    runs,
  );
});

function inTurn(entries, palette) {
  let left = entries;
  return palette.map((query) => {
    const [best] = bruteForce(left, query);
    left = left.filter(({ name }) => name !== best.name);
    return best;
  });
}

test('each colour of a palette gets the nearest name that is left', () => {
  holds(
    fc.property(
      fc.array(hex, { minLength: 8, maxLength: 30 }).map(named),
      fc.array(color, { maxLength: 8 }),
      (entries, palette) => {
        expect(createNamer(entries).unique(palette).map(essentials)).toEqual(inTurn(entries, palette));
      },
    ),
  );
});

test('colours that a palette repeats hundreds of times still take turns for the nearest names', () => {
  const entries = named(fc.sample(hex, { numRuns: 500, seed: 1 }));
  // A name that several entries share is used up with any of them.
  for (const entry of entries.slice(0, 100)) entry.name = 'Shared';
  const palette = Array.from({ length: 390 }, (_, turn) => ['#336699', '#346699', entries[turn].hex][turn % 3]);
  expect(createNamer(entries).unique(palette).map(essentials)).toEqual(inTurn(entries, palette));
});

test('a tie goes to the entry that comes first', () => {
  const namer = createNamer(named(['#000000', '#336699', '#336699', '#336699']));
  expect(namer.nearest('#346699').name).toBe('n1');
  expect(namer.ranked('#336699', Infinity).map(({ name }) => name)).toEqual(['n1', 'n2', 'n3', 'n0']);
});

test('the colour furthest from a one-name list still finds it', () => {
  const namer = createNamer(named(['#0000ff']));
  expect([namer.nearest('#0f0').name, namer.nearest('#0f0', { metric: 'cie76' }).name]).toEqual(['n0', 'n0']);
});
