/** What a column's heading, or a JSON key, says that it holds. `color` may be either a name or a value. */
export type Role = 'name' | 'hex' | 'red' | 'green' | 'blue' | 'color';

/** In our five languages, the first match winning. "RGB red" and "Colour name" count; "Red shades" doesn't. */
const ROLES: [Role, RegExp][] = [
  ['name', /\b(?:(?:colou?r|farb)?names?|nom|nombre|nome|bezeichnung|title|label|note)\b/],
  ['hex', /\b(?:(?:colou?r|farb)?hex(?:a|code|wert|value|adecimale?|adezimal)?|esadecimale|html)\b/],
  ['red', /^(?:s?rgb )?(?:r|red|rot|rouge|rojo|rosso)(?: value| 0 \d+)?$/],
  ['green', /^(?:s?rgb )?(?:g|v|green|grun|gruen|vert|verde)(?: value| 0 \d+)?$/],
  ['blue', /^(?:s?rgb )?(?:b|blue|blau|bleu|azul|blu)(?: value| 0 \d+)?$/],
  ['color', /^(?:colou?r|couleur|colore|farbe|farbton|value|valeur|valor|valore|wert|code|s?rgb|rvb)$/],
];

const MAX_HEADING_LENGTH = 60;

export function roleOf(heading: string): Role | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const words = heading
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Where red, green and blue are. The search goes on from red, so that the b of "L, a, b, R, G, B" isn't blue. */
export function channelPlaces(roles: (Role | undefined)[]): number[] | undefined {
  const red = roles.indexOf('red');
  const after = (role: Role): number => (roles.includes(role, red) ? roles.indexOf(role, red) : roles.indexOf(role));
  const places = [red, after('green'), after('blue')];
  return places.includes(-1) ? undefined : places;
}
