// Draws colours beside their phrases, to judge them by eye: tsx scripts/contact-sheet.ts [set] [lang] > sheet.svg
import { formatHex, toGamut } from 'culori';
import { choose } from '../core/colour/arguments.ts';
import { hexOfPacked } from '../core/colour/color.ts';
import { describeColor } from '../core/family/describe-color.ts';
import { seededRandom } from './fit-families/seeded-random.ts';

const COLUMNS = 7;
const ROWS = 26;
const WIDTH = 270;
const HEIGHT = 44;

const random = seededRandom();
const between = (low: number, high: number): number => low + random() * (high - low);
const inGamut = toGamut('rgb', 'oklch');
const within = (lightness: [number, number], chroma: [number, number], hue: [number, number] = [0, 360]): string =>
  formatHex(inGamut({ mode: 'lch65', l: between(...lightness), c: between(...chroma), h: between(...hue) }));

const SETS: Record<string, () => string> = {
  random: () => hexOfPacked(Math.floor(between(0, 2 ** 24))),
  muted: () => within([28, 82], [2, 32]),
  dark: () => within([3, 32], [0, 32]),
  pale: () => within([80, 99], [0, 22]),
  earthy: () => within([35, 96], [4, 55], [35, 110]),
};

const [set = 'random', lang = 'en'] = process.argv.slice(2);
const asText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const byLastWord = (phrase: string): string => phrase.split(/[ -]/).reverse().join(' ');
const cells = Array.from({ length: COLUMNS * ROWS }, choose(SETS, set, 'set of colours'))
  .map((code) => ({ code, order: byLastWord(describeColor(code)) }))
  .sort((one, other) => one.order.localeCompare(other.order))
  .map(({ code }, index) => {
    const x = Math.floor(index / ROWS) * WIDTH;
    const y = (index % ROWS) * HEIGHT;
    return `<rect x="${x + 4}" y="${y + 3}" width="76" height="${HEIGHT - 6}" fill="${code}"/>
<text x="${x + 86}" y="${y + 20}" font-size="15">${asText(describeColor(code, { lang }))}</text>
<text x="${x + 86}" y="${y + 37}" font-size="12" fill="#666">${code}</text>`;
  });

console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${COLUMNS * WIDTH}" height="${ROWS * HEIGHT}" font-family="sans-serif">
<rect width="100%" height="100%" fill="#fff"/>
${cells.join('\n')}
</svg>`);
