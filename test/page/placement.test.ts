import fc from 'fast-check';
import { expect, test } from 'vitest';
import { place } from '../../core/page/show/placement.ts';
import { holds } from '../support/property.ts';

const SIZE = { width: 200, height: 60 };
const VIEWPORT = { width: 1000, height: 700 };
const box = (left, top, width, height) => ({ left, top, right: left + width, bottom: top + height });
const placed = (anchor, picker = anchor) => {
  const { left, top } = place(SIZE, anchor, picker, VIEWPORT);
  return box(left, top, SIZE.width, SIZE.height);
};
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test('the tooltip stays clear of every row of the picker', () => {
  const picker = box(300, 300, 300, 120);
  expect(overlap(placed(box(340, 380, 40, 40), picker), picker)).toBe(false);
});

test('in a picker that fills the window it stays by its option', () => {
  expect(placed(box(480, 340, 40, 40), box(0, 0, 1000, 700))).toEqual(box(400, 272, 200, 60));
});

test('wherever an option is, the tooltip is in the window and off the option', () => {
  holds(
    fc.property(fc.nat(960), fc.nat(660), (left, top) => {
      const anchor = box(left, top, 40, 40);
      const tooltip = placed(anchor);
      expect(overlap(tooltip, anchor)).toBe(false);
      expect(Math.min(tooltip.left, tooltip.top, 1000 - tooltip.right, 700 - tooltip.bottom)).toBeGreaterThanOrEqual(0);
    }),
  );
});
