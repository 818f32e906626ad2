import { filterDeficiencyDeuter, filterDeficiencyProt, lrgb } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colorDistance, parseColor, toHex } from '../../core/colour/public.ts';
import { simulateVision } from '../../core/colour/vision.ts';
import { holds } from '../support/property.ts';

const TYPES = ['protan', 'deutan', 'tritan', 'monochromacy'];
const byte = fc.integer({ min: 0, max: 255 });
const hex = fc.tuple(byte, byte, byte).map(toHex);
const clip = (value) => Math.min(Math.max(value, 0), 1);
const linear = (color) => [lrgb(color).r, lrgb(color).g, lrgb(color).b];
const near = (values) => values.map((value) => expect.closeTo(clip(value), 5));

// A primary's simulation, in linear light, is a column of the published matrix.
test.each([
  ['protan', 1, 'red', [0.152286, 0.114503, -0.003882]],
  ['protan', 0.5, 'lime', [0.679578, 0.846313, -0.016807]],
  ['deutan', 1, 'red', [0.367322, 0.280085, -0.01182]],
  ['deutan', 1, 'blue', [-0.227968, 0.047413, 0.968881]],
  ['deutan', 0.95, 'red', [(0.392952 + 0.367322) / 2, (0.263559 + 0.280085) / 2, 0]],
  ['tritan', 1, 'red', [1.01277, -0.01243, 0.07589]],
  ['tritan', 1, 'lime', [0.18979, 0.81526, 1.12767]],
  ['tritan', 1, 'blue', [-0.12657, 0.1232, 0.24796]],
  ['monochromacy', 1, 'lime', [0.7152, 0.7152, 0.7152]],
])('%s at %d sees %s as published', (type, strength, color, column) => {
  expect(linear(simulateVision(color, { type, strength }))).toEqual(near(column));
});

test.each([
  ['protan', filterDeficiencyProt],
  ['deutan', filterDeficiencyDeuter],
])("%s matches culori's copy of the matrices when that is given linear light", (type, filter) => {
  holds(
    fc.property(hex, fc.integer({ min: 0, max: 10 }), (color, step) => {
      const { r, g, b } = filter(step / 10)({ ...lrgb(color), mode: 'rgb' });
      expect(linear(simulateVision(color, { type, strength: step / 10 }))).toEqual(near([r, g, b]));
    }),
  );
});

test.each(TYPES)('%s changes no grey, and nothing at strength 0', (type) => {
  holds(
    fc.property(hex, byte, fc.double({ min: 0, max: 1, noNaN: true }), (color, grey, strength) => {
      expect(toHex(simulateVision(color, { type, strength: 0 }))).toBe(color);
      expect(toHex(simulateVision(grey, { type, strength }))).toBe(toHex(parseColor(grey)));
    }),
  );
});

test('a deutan eye confuses a green with a brown that a tritan eye tells apart', () => {
  const gap = (type) =>
    colorDistance(...['#3c6e3c', '#825a3c'].map((color) => simulateVision(color, { type, strength: 1 })));
  expect(gap('deutan')).toBeLessThan(6);
  expect(gap('tritan')).toBeGreaterThan(25);
});
