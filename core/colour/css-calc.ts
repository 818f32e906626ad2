import { readCall } from './css-call.ts';

/** A number and its unit, which is `''`, `'%'` or `'deg'`. */
type Quantity = [value: number, unit: string];

const CONSTANTS: Record<string, number> = {
  pi: Math.PI,
  e: Math.E,
  infinity: Infinity,
  '-infinity': -Infinity,
  nan: Number.NaN,
};
const TOKENS = / [+-] |[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:%|[a-z]*)|calc\(|-?[a-z]+|[^ ]/g;
const INVALID: Quantity = [Number.NaN, 'invalid'];

function quantityOf(token: string): Quantity {
  if (Object.hasOwn(CONSTANTS, token)) return [CONSTANTS[token] as number, ''];
  const call = /^[+-]?[\d.]/.test(token) ? readCall(`calc(${token})`) : undefined;
  if (!call) return INVALID;
  return [call.values[0] ?? 0, call.shape === 'a' ? 'deg' : call.shape.replace('n', '')];
}

/** Takes one sum from the front of `tokens`, and its closing bracket. */
function bracket(tokens: string[]): Quantity {
  let [value, unit] = product(tokens);
  while (tokens[0] === ' + ' || tokens[0] === ' - ') {
    const sign = tokens.shift() === ' + ' ? 1 : -1;
    const [term, termUnit] = product(tokens);
    if (termUnit !== unit) return INVALID;
    value += sign * term;
  }
  return tokens.shift() === ')' ? [value, unit] : INVALID;
}

function product(tokens: string[]): Quantity {
  let [value, unit] = factor(tokens);
  while (tokens[0] === '*' || tokens[0] === '/') {
    const isDivision = tokens.shift() === '/';
    const [other, otherUnit] = factor(tokens);
    if (otherUnit && (unit || isDivision)) return INVALID;
    value = isDivision ? value / other : value * other;
    unit ||= otherUnit;
  }
  return [value, unit];
}

function factor(tokens: string[]): Quantity {
  const token = tokens.shift() ?? '';
  return token === '(' || token === 'calc(' ? bracket(tokens) : quantityOf(token);
}

/** Where the bracket that opens at `start` closes. */
function endOfBracket(css: string, start: number): number {
  let depth = 0;
  for (let index = start; index < css.length; index++) {
    if (css[index] === '(') depth++;
    else if (css[index] === ')' && --depth === 0) return index + 1;
  }
  return css.length;
}

/**
 * Replaces each `calc()` among a function's arguments with its value, or with text that no grammar accepts. Browsers
 * do this before a page's styles can be read, so it stays out of `parseCssColor`. `css` comes from `normalizeCss`.
 */
export function resolveCalc(css: string): string {
  const start = css.search(/(?<![a-z\d-])calc\(/);
  if (start <= css.indexOf('(')) return css;
  const end = endOfBracket(css, start);
  const [value, unit] = factor(css.slice(start, end).match(TOKENS) ?? []);
  const finite = Math.max(-Number.MAX_VALUE, Math.min(value || 0, Number.MAX_VALUE));
  return resolveCalc(`${css.slice(0, start)} ${finite}${unit} ${css.slice(end)}`);
}
