import { escapeMarkup } from './markup.ts';

/** What fits across the card at the name's size. */
const SHOWN_CHARACTERS = 20;

/** A square of colour, above a caption when there is a name. It has the proportions that color-name-api's clients lay out. */
export function swatchSvg(code: string, name: string): string {
  const characters = [...name];
  const shown = characters.length > SHOWN_CHARACTERS ? `${characters.slice(0, SHOWN_CHARACTERS - 1).join('')}…` : name;
  const caption = [
    '<path d="M0 100h100v27H0z" fill="#fff"/><g font-family="sans-serif" fill="#111">',
    `<text x="4" y="111" font-size="8" font-weight="bold">${escapeMarkup(shown)}</text>`,
    `<text x="4" y="122" font-size="8">${code}</text></g>`,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 ${name ? 127 : 100}" role="img">`,
    `<title>${escapeMarkup(`${name} ${code}`.trim())}</title>`,
    `<rect width="100" height="100" fill="${code}"/>`,
    ...(name ? caption : []),
    '</svg>',
  ].join('');
}
