// Each product of the demo shop, drawn in a square of 700 units.
import { light, mirrored, piece, shade, soft } from './cloth.ts';

export type Drawing = (main: string, second: string) => string;

const LEATHER = '#7a4b2a';
const CLAY = '#d9c7ab';

const jumper: Drawing = (wool) => {
  const sleeve =
    piece('M92 548l58 9-7 52q-26 3-50-7z', wool, 'rib', '', 6) +
    piece(
      'M205 140q-44 18-62 88L91 430q-16 80-4 122q30 14 68 8q16-34 24-104l50-170z',
      wool,
      'knit',
      light('M168 210l-52 250', 26, 0.13, 10) +
        shade('M200 320q-30 20-66 14M186 380q-24 22-62 22M110 500l2 50M142 505l-6 50', 6, 0.24, 5),
      13,
    );
  const folds =
    light('M280 220q-14 150-4 300M405 230q20 120 10 280', 54, 0.1, 18) +
    shade('M214 300q30 50 36 130M486 300q-34 60-36 150M330 400q-14 70-4 150M398 470q10 40 4 84', 10, 0.17, 10) +
    shade('M236 510l6 46M290 524v36M462 510l-6 46', 5, 0.2, 5);
  return soft(
    mirrored(sleeve) +
      piece('M214 548h272l-4 54q-132 12-264 0z', wool, 'rib') +
      piece(
        'M288 104q-44 16-86 38q20 80 8 160q-10 150-4 236q0 16 12 18q132 10 264 0q12-2 12-18q6-86-4-236q-12-80 8-160q-42-22-86-38z',
        wool,
        'knit',
        folds,
      ) +
      piece('M292 98q58 14 116 0q-6 62-58 62t-58-62z', wool, 'knit', shade('M300 128h100', 70, 0.45, 5)) +
      `<rect x="334" y="124" width="32" height="13" rx="1" fill="#ece5d6"/>` +
      piece('M296 94q54 14 108 0l-2 17q-52 12-104 0z', wool, 'rib') +
      piece('M297 93q6 54 53 54t53-54l20 13q-10 65-73 65t-73-65z', wool, 'rib'),
  );
};

const hat: Drawing = (crown, cuff) => {
  const gathers = shade('M350 205v70M318 208q-34 34-44 90M382 208q34 34 44 90', 7, 0.3, 5);
  const tufts = Array.from({ length: 420 }, (_, i) => {
    // The golden angle spreads the tufts evenly over the bobble.
    const [angle, radius] = [i * 2.39996, 58 * Math.sqrt(1 - i / 420)];
    const tuft = `d="M${radius} 0h10" transform="translate(350 160) rotate(${(angle * 180) / Math.PI})" stroke-linecap="round"`;
    return `<path ${tuft} stroke="#000" opacity=".13" stroke-width="8"/><path ${tuft} stroke="${cuff}" stroke-width="5"/>`;
  });
  return soft(
    piece(
      'M182 470q-8-268 168-270t168 270z',
      crown,
      'rib',
      gathers + light('M290 290q-30 70-30 140', 70, 0.14, 18) + shade('M190 440h320', 24, 0.3, 10),
    ) +
      piece(
        'M180 444q170-24 340 0q14 2 14 18l-2 108q0 16-16 18q-166 18-332 0q-16-2-16-18l-2-108q0-16 14-18z',
        cuff,
        'rib',
        light('M210 480q140-18 280 0', 26, 0.1, 10),
      ) +
      `<rect x="432" y="492" width="50" height="38" rx="3" fill="${LEATHER}"/><circle cx="350" cy="160" r="58" fill="${cuff}"/>${tufts.join('')}`,
  );
};

const tote: Drawing = (canvas) => {
  const strap = (path: string, color: string): string =>
    `<path d="${path}" fill="none" stroke="${color}" stroke-width="17"/>`;
  const handle = 'M270 330v-80q0-160 80-160t80 160v80';
  const seams = `<path d="M150 292h400M160 540h380M292 380v116h116V380z" fill="none" stroke="#fff" stroke-opacity=".45" stroke-dasharray="6 4"/>`;
  const folds =
    light('M230 320l14 220M460 330l-8 200', 44, 0.11, 18) +
    shade('M176 596l54-60-16-140M524 596l-54-60 18-150M290 378h120', 5, 0.25, 5);
  return soft(
    strap('M282 280q-2-170 74-172t66 172', '#573319') +
      piece('M148 258q202 10 404 0l-22 330q-2 20-24 22q-156 8-312 0q-22-2-24-22z', canvas, 'canvas', seams + folds) +
      shade('M273 270v62M433 270v62', 17, 0.4, 2) +
      strap(handle, LEATHER) +
      mirrored('<circle cx="270" cy="314" r="4.5" fill="#d6b66a"/>'),
  );
};

const socks: Drawing = (wool) => {
  const patches =
    shade('M426 420q14 50-36 84M168 530q-10 40 30 62', 64, 0.2, 2) + light('M340 190v200l-120 130', 36, 0.13, 18);
  const sock =
    piece(
      'M292 170h122q-6 130 8 240q10 52-30 80l-156 100q-52 26-78-14q-18-36 22-70l98-88q18-18 18-50z',
      wool,
      'knit',
      patches,
    ) + piece('M290 96q63 6 126 0l-1 82q-62 6-124 0z', wool, 'rib');
  return soft(
    `<g transform="translate(128 14) rotate(-3 350 350)">${sock}</g><g transform="translate(-26 -4) rotate(3 350 350)">${sock}</g>`,
  );
};

const blanket: Drawing = (wool) => {
  const fringe = Array.from(
    { length: 34 },
    (_, i) => `M${143 + i * 12.2} 530q${4 * Math.sin(i * 1.7)} 34 ${7 * Math.sin(i * 2.3)} ${64 + 6 * Math.cos(i)}`,
  ).join('');
  const marks =
    `<path d="M120 462h460M120 484h460" stroke="#f2ead9" stroke-width="7" opacity=".75"/>` +
    light('M170 140h360M240 170q-14 180 0 340M440 170q14 160 4 340', 36, 0.13, 18) +
    shade('M330 200q-16 170 0 330M500 260q10 140 2 270', 14, 0.22, 10);
  return soft(
    piece('M170 122h376q26 0 26 28l4 356H160z', wool, 'herringbone', shade('M556 130v380', 26, 0.35, 5)) +
      `<path d="${fringe}" fill="none" stroke="${wool}" stroke-width="5" stroke-linecap="round"/>` +
      piece('M166 110q180-8 356 0q28 2 28 32l4 396q-210 8-420 0l4-396q0-30 28-32z', wool, 'herringbone', marks),
  );
};

const mug: Drawing = (glaze) => {
  const foot = `<path d="M150 492q160 54 320 0v90H150z" fill="${CLAY}"/>`;
  const gloss =
    shade('M450 220v320', 60, 0.26, 18) + light('M240 240v270', 60, 0.16, 18) + light('M212 262v190', 9, 0.55, 5);
  return (
    piece(
      'M452 256q134-26 132 96t-136 112v-38q96 8 98-74t-94-58z',
      glaze,
      'glaze',
      light('M486 270q60 0 76 50', 6, 0.6, 2),
    ) +
    piece('M164 196h300l-6 306q-2 54-144 54t-144-54z', glaze, 'glaze', foot + gloss) +
    `<ellipse cx="314" cy="196" rx="150" ry="36" fill="${CLAY}"/>` +
    piece('M173 196a141 29 0 0 1 282 0a141 29 0 0 1-282 0z', glaze, 'glaze', shade('M190 200h130', 60, 0.35, 18))
  );
};

export const DRAWINGS: Record<string, Drawing> = { jumper, hat, tote, socks, throw: blanket, mug };
