import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { decode } from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { normalizeHex } from '../../core/family/normalize-hex.ts';
import { productColors } from '../../core/image/product-colors.ts';
import { holds } from '../support/property.ts';
import { folds, inOval, inShirt, model, paint } from './paint.ts';

const families = (picture) => productColors(picture).map(({ approximations }) => approximations[0]);
const [RED, NAVY, GREEN, YELLOW, TAN, WHITE] = ['#c8202a', '#1f2f5a', '#2e7d3a', '#f2d22e', '#d2b48c', '#ffffff'];

describe('swatches', () => {
  test.each([1, 3, 16, 300])('a flat chip of %i pixels gives its exact colour', (size) => {
    for (const code of [RED, TAN, WHITE, '#000000', '#e0ac8a', '#d9d9d9', '#333333', '#d4af37', '#e7bd2f'])
      expect(productColors(paint(size, size, () => code))).toEqual([{ ...normalizeHex(code), share: 1 }]);
  });

  test.each([
    [TAN, 'neutral'],
    ['#8a8a8a', 'grey'],
    [NAVY, 'blue'],
    ['#7a4a2a', 'brown'],
  ])('woven, folded cloth in %s is one colour', (code, family) => {
    expect(families(paint(120, 120, (x, y) => [code, folds(x, y)], 30))).toEqual([family]);
  });

  test.each([0.1, 0.2, 0.3])('a herringbone with shade %d deep is one colour', (depth) => {
    const inShade = (x, y) => (y * 8 + Math.abs(((x * 4) % 1) - 0.5) * 2) % 1 < 0.5;
    for (const code of ['#c9682c', GREEN, '#3a6fc4'])
      expect(families(paint(96, 96, (x, y) => [code, inShade(x, y) ? 1 - depth : 1], 8))).toHaveLength(1);
  });

  test.each([WHITE, '#00000000', '#f4f4f4', '#111111'])('a round chip is not its %s corners', (corner) => {
    for (const size of [14, 40, 200])
      for (const code of [RED, TAN]) {
        const chip = paint(size, size, (x, y) => (inOval(x, y, 0.5, 0.5, 0.5) ? code : corner));
        expect(productColors(chip).map((color) => color.code)).toEqual([code]);
      }
  });

  test.each([
    [WHITE, '#cccccc', 'white'],
    [WHITE, '#000000', 'white'],
    [YELLOW, '#000000', 'yellow'],
  ])('a %s chip is not its %s ring', (code, ring, family) => {
    const chip = paint(48, 48, (x, y) =>
      inOval(x, y, 0.5, 0.5, 0.38)
        ? code
        : inOval(x, y, 0.5, 0.5, 0.49) && !inOval(x, y, 0.5, 0.5, 0.44)
          ? ring
          : WHITE,
    );
    expect(families(chip)).toEqual([family]);
  });

  const patterns = [
    ['split down', (x) => x < 0.5, 0.5],
    ['split across', (_, y) => y < 0.7, 0.7],
    ['split corner to corner', (x, y) => x + y < 1, 0.5],
    ['in three bands', (_, y) => Math.abs(y - 0.5) < 0.17, 0.34],
    ['striped', (_, y) => (y * 8 + 0.7) % 1 < 0.33, 0.33],
    ['finely striped', (x) => (x * 72) % 1 < 0.5, 0.5],
    ['striped aslant', (x, y) => ((x + y) * 4 + 0.7) % 1 < 0.4, 0.4],
    ['checked', (x, y) => (Math.floor(x * 7) + Math.floor(y * 7)) % 2 === 1, 0.5],
    ['dotted', (x, y) => inOval((x * 5) % 1, (y * 5) % 1, 0.5, 0.5, 0.3), 0.28],
  ];
  test.each(patterns)('a chip %s gives both colours and their shares', (_, isFirst, share) => {
    for (const [first, second] of [
      [NAVY, WHITE],
      [WHITE, NAVY],
      [YELLOW, NAVY],
      [RED, GREEN],
      ['#9cc7ee', NAVY],
      ['#999999', WHITE],
    ]) {
      const colors = productColors(paint(144, 144, (x, y) => (isFirst(x, y) ? first : second)));
      expect(colors.map(({ code }) => code).sort()).toEqual([first, second].sort());
      expect(colors.find(({ code }) => code === first).share).toBeCloseTo(share, 1);
    }
  });

  test.each([
    [RED, NAVY],
    [TAN, '#000000'],
    ['#000000', TAN],
  ])('a round chip of %s over %s is half of each', (upper, lower) => {
    const chip = paint(60, 60, (x, y) => (inOval(x, y, 0.5, 0.5, 0.48) ? (y < 0.5 ? upper : lower) : WHITE));
    expect(productColors(chip).map(({ share }) => share)).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
  });

  test('a round chip that is half white keeps its white half', () => {
    const chip = paint(60, 60, (x, y) => (inOval(x, y, 0.5, 0.5, 0.48) && x < 0.5 ? NAVY : WHITE));
    expect(families(chip).sort()).toEqual(['blue', 'white']);
  });
});

describe('photos', () => {
  test.each([
    ['white', () => WHITE],
    ['grey', () => '#d8d8d8'],
    ['a gradient', (x, y) => ['#eeeeee', 1 - 0.25 * y - 0.05 * x]],
    ['black', () => '#080808'],
    ['pink paper', () => '#f3b9c8'],
    ['nothing', () => '#ff000000'],
  ])('a shaded shirt on %s is one colour', (_, backdrop) => {
    for (const [code, family] of [
      [GREEN, 'green'],
      [RED, 'red'],
      ['#3a6fc4', 'blue'],
    ])
      expect(
        families(paint(200, 240, (x, y) => (inShirt(x, y) ? [code, folds(x, y, 0.45)] : backdrop(x, y)), 2)),
      ).toEqual([family]);
  });

  test.each([
    ['#f8f8f8', 0.12, 'white'],
    [WHITE, 0.06, 'white'],
    ['#b4b4b4', 0.15, 'grey'],
    ['#303030', 0.5, 'black'],
    [TAN, 0.15, 'neutral'],
  ])('a %s shirt on white', (code, depth, family) => {
    expect(families(paint(200, 240, (x, y) => (inShirt(x, y) ? [code, folds(x, y, depth)] : WHITE)))).toEqual([family]);
  });

  test.each([
    ['#e7bd2f', 'yellow'],
    ['#d4af37', 'yellow'],
    ['#c4a550', 'yellow'],
    ['#7f6f22', 'green'],
    ['#484c5e', 'blue'],
    ['#ffecf2', 'pink'],
    ['#7f8b89', 'green'],
    ['#6f8f9c', 'blue'],
    ['#8a8a8a', 'grey'],
    ['#dad5e4', 'white'],
    ['#d9c6f0', 'purple'],
    ['#c9def2', 'blue'],
  ])('matte cloth in %s is %s', (code, family) => {
    expect(families(paint(200, 240, (x, y) => (inShirt(x, y) ? [code, folds(x, y, 0.1)] : WHITE)))).toEqual([family]);
  });

  describe('gold', () => {
    const PALE_GOLD = '#e6d7b4';
    const reflections = (x, y) => 0.8 + 0.3 * Math.sin(70 * x + 25 * y);
    const bag = (colorAt) => paint(256, 256, (x, y) => (inOval(x, y, 0.5, 0.5, 0.42, 0.25) ? colorAt(x, y) : WHITE));

    test('a yellowish thing that mirrors light and dark is gold', () => {
      expect(productColors(bag((x, y) => [PALE_GOLD, reflections(x, y)]))).toEqual([
        { ...normalizeHex('#d4af37'), share: 1 },
      ]);
    });

    test('a thing that is part gold keeps its other colour', () => {
      expect(families(bag((x, y) => (x < 0.6 ? [PALE_GOLD, reflections(x, y)] : NAVY)))).toEqual(['gold', 'blue']);
    });

    test.each([
      ['deeply folded beige cloth', (x, y) => [PALE_GOLD, folds(x / 2, y, 0.45)]],
      ['a beige weave', (x, y) => [PALE_GOLD, folds(5 * x, y, 0.2)]],
      ['a stripe of cream and khaki', (x) => ((x * 24) % 1 < 0.5 ? '#efe3c2' : '#8f7f55')],
      ['glossy yellow plastic', (x, y) => ['#e6cc50', reflections(x, y)]],
      ['glossy tan leather', (x, y) => ['#e6c096', reflections(x, y)]],
      ['glossy olive leather', (x, y) => ['#a8965f', reflections(x, y)]],
      ['a bag with a gold clasp', (x, y) => (inOval(x, y, 0.5, 0.5, 0.1) ? [PALE_GOLD, reflections(x, y)] : NAVY)],
    ])('%s is not gold', (_, colorAt) => {
      expect(families(bag(colorAt))).not.toContain('gold');
    });
  });

  test('dark leather whose tint shows only in the light is brown', () => {
    const leather = (x, y) => (folds(x, y, 1) < 0.42 ? ['#242322', 1 + 0.2 * y] : ['#362d2a', 1 + 0.2 * y]);
    expect(families(paint(200, 240, (x, y) => (inShirt(x, y) ? leather(x, y) : WHITE)))).toEqual(['brown']);
  });

  test('a shoe is not its thick sole, nor the reflection of it', () => {
    const shoe = (y) => (y < 0.4 ? NAVY : y < 0.55 ? '#e6e6e2' : '#dadada');
    const inShoe = (x, y) => Math.abs(x - 0.5) < 0.42 && y > 0.3 && y < 0.65;
    expect(families(paint(256, 256, (x, y) => (inShoe(x, y) ? shoe(y) : WHITE)))[0]).toBe('blue');
  });

  test.each([
    ['tote-2', 'yellow'],
    ['jumper-6', 'yellow'],
    ['chip-1', 'orange'],
  ])("the demo shop's %s is %s alone", (name, family) => {
    const file = new URL(`../../assets/demo/pictures/${name}.jpg`, import.meta.url);
    expect(families(decode(readFileSync(file)))).toEqual([family]);
  });

  test('a hard-edged shadow on a tan shirt is not brown', () => {
    expect(families(paint(200, 240, (x, y) => (inShirt(x, y) ? [TAN, x > 0.6 ? 0.76 : 1] : WHITE)))).toEqual([
      'neutral',
    ]);
  });

  test('a shadow is no colour', () => {
    const shadow = (x, y) => [WHITE, 1 - 0.45 * Math.exp(-(((x - 0.52) / 0.3) ** 2) - ((y - 0.68) / 0.09) ** 2)];
    expect(families(paint(256, 256, (x, y) => (inOval(x, y, 0.5, 0.5, 0.35, 0.18) ? RED : shadow(x, y))))).toEqual([
      'red',
    ]);
  });

  test('the backdrop inside a handle is no colour', () => {
    const inBag = (x, y) =>
      y > 0.55
        ? y < 0.9 && Math.abs(x - 0.5) < 0.35
        : inOval(x, y, 0.5, 0.55, 0.3, 0.45) && !inOval(x, y, 0.5, 0.55, 0.26, 0.41);
    expect(families(paint(256, 256, (x, y) => (inBag(x, y) ? GREEN : WHITE)))).toEqual(['green']);
  });

  test('a striped shirt gives both colours', () => {
    const shirt = paint(200, 240, (x, y) =>
      inShirt(x, y) ? [(y * 12) % 1 < 0.5 ? NAVY : '#f6f6f6', folds(x, y, 0.06)] : WHITE,
    );
    expect(families(shirt).sort()).toEqual(['blue', 'white']);
  });

  test.each(['#f1cdb5', '#d9a27c', '#a56b46', '#5f3c28'])('skin of %s, hair and trousers are left out', (skin) => {
    for (const [top, family] of [
      [GREEN, 'green'],
      ['#fafafa', 'white'],
      ['#1c1c1c', 'black'],
      ['#909090', 'grey'],
      [YELLOW, 'yellow'],
    ])
      expect(families(model({ top, skin }))).toEqual([family]);
  });

  test('a top as pale as the backdrop is white', () => {
    expect(families(model({ top: '#ffffff', skin: '#d9a27c' }))).toEqual(['white']);
  });

  test('a tan top on a model is not skin', () => {
    expect(families(model({ top: TAN, skin: '#d9a27c' }))).toEqual(['neutral']);
  });

  test('trousers are not the hem of the top above them', () => {
    const legs = (x, y) => Math.abs(x - 0.5) < 0.22 && y < 0.95 && (y < 0.4 || Math.abs(x - 0.5) > 0.03);
    expect(families(paint(192, 256, (x, y) => (legs(x, y) ? (y < 0.15 ? RED : '#222222') : WHITE)))).toEqual(['black']);
  });

  test('white shorts are neither a shadow, nor the top and legs round them', () => {
    const figure = (x, y) => (y < 0.3 ? NAVY : y < 0.8 ? ['#fafafa', folds(x, y, 0.06)] : '#a56b46');
    expect(families(paint(192, 256, (x, y) => (Math.abs(x - 0.5) < 0.25 ? figure(x, y) : WHITE)))[0]).toBe('white');
  });

  test('with no plain backdrop, the middle leads', () => {
    const street = (x, y) => [y < 0.4 ? '#7fa8d0' : x < 0.5 ? '#55704a' : '#77706a', folds(y, x, 0.3)];
    expect(families(paint(200, 240, (x, y) => (inOval(x, y, 0.5, 0.5, 0.22, 0.3) ? RED : street(x, y)), 25))[0]).toBe(
      'red',
    );
  });
});

describe('any input', () => {
  test('a transparent picture has no colours', () => {
    expect(productColors(paint(20, 20, () => '#ff000000'))).toEqual([]);
  });

  test.each([
    [4000, 4000],
    [1_000_000, 1],
  ])('%i × %i pixels are sampled, not all read', (width, height) => {
    let reads = 0;
    const data = new Proxy([], {
      get(_, key) {
        if (key === 'length') return width * height * 4;
        reads++;
        return 255;
      },
    });
    expect(families({ data, width, height })).toEqual(['white']);
    expect(reads).toBeLessThan(25_000);
  });

  test.each([
    [undefined, /must be an object/],
    [{ data: new Uint8Array(0), width: 0, height: 0 }, /width must be a whole number/],
    [{ data: new Uint8Array(4), width: 1, height: '1' }, /height must be a whole number/],
    [{ data: 'abcd', width: 1, height: 1 }, /must be RGBA bytes/],
    [{ data: new Float32Array(4), width: 1, height: 1 }, /must be RGBA bytes/],
    [{ data: new Uint8Array(12), width: 2, height: 2 }, /needs 16 bytes of decoded RGBA, but its data has 12/],
    [{ data: [0, 300, 0, 255], width: 1, height: 1 }, /item 1 is 300/],
  ])('malformed picture %# gets a clear error', (pixels, message) => {
    expect(() => productColors(pixels)).toThrow(message);
  });

  test('shares fall and add up to 1, and each code has its own families', () => {
    const code = fc.uint8Array({ minLength: 4, maxLength: 4 }).map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
    const unit = fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20);
    const size = fc.integer({ min: 1, max: 48 });
    const ovals = fc.array(fc.tuple(code, unit, unit, unit, unit), { maxLength: 5 });
    holds(
      fc.property(
        size,
        size,
        fc.oneof(code, fc.constant(WHITE)),
        ovals,
        fc.nat(60),
        (width, height, ground, shapes, grain) => {
          const colorAt = (x, y) => shapes.find(([, ...oval]) => inOval(x, y, ...oval))?.[0] ?? ground;
          const picture = paint(width, height, colorAt, grain);
          const colors = productColors(picture);
          expect(colors.length > 0).toBe(picture.data.some((byte, at) => at % 4 === 3 && byte >= 128));
          const shares = colors.map(({ share }) => share);
          expect(shares).toEqual(shares.toSorted((one, other) => other - one));
          if (colors.length) expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
          for (const { code, approximations } of colors) expect(normalizeHex(code)).toEqual({ code, approximations });
        },
      ),
      100,
    );
  });
});
