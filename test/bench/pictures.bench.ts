// Time per picture, in CPU milliseconds, beside the time that jpeg-js takes to decode the same picture.
import jpeg from 'jpeg-js';
import { productColors } from '../../dist/core/index.js';
import { folds, inShirt, model, paint } from '../image/paint.ts';

const shirt = (size) => paint(size, size, (x, y) => (inShirt(x, y) ? ['#2e7d3a', folds(x, y, 0.4)] : '#ffffff'), 2);
const pictures = {
  'chip, 32 px': paint(32, 32, () => '#d2b48c', 20),
  'shirt, 256 px': shirt(256),
  'model, 256 px': model({ top: '#c8202a', skin: '#d9a27c' }),
  'noise, 256 px': {
    width: 256,
    height: 256,
    data: Uint8Array.from({ length: 256 * 256 * 4 }, (_, i) => (i % 4 === 3 ? 255 : (Math.sin(i) * 1e6) & 255)),
  },
  'shirt, 2560 px': shirt(2560),
};

function milliseconds(work, runs) {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) work();
  const { user, system } = process.cpuUsage(start);
  return +((user + system) / runs / 1000).toFixed(2);
}

const table = {};
for (const [name, picture] of Object.entries(pictures)) {
  const file = jpeg.encode(picture, 85).data;
  milliseconds(() => productColors(picture), 50);
  table[name] = {
    productColors: milliseconds(() => productColors(picture), 200),
    'jpeg-js decode': milliseconds(() => jpeg.decode(file, { useTArray: true }), picture.width > 256 ? 1 : 30),
  };
}
console.table(table);
