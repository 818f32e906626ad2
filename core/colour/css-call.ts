/** A function call such as `hsl(120deg 50% none / 0.5)`, split up but not yet interpreted. */
export interface CssCall {
  /** The function's name; for `color()`, its colour space follows after a space. */
  name: string;
  /** A letter per token, so that a grammar is a regular expression: `n` number, `%`, `a` angle, `x` none, `,`, `/`. */
  shape: string;
  /** The arguments without separators. Angles are in degrees, and `none` is 0. */
  values: number[];
}

const CALL = /^(?:color\( *([a-z][a-z\d-]*)|([a-z-]+)\()([^()]*)\)$/;
const TOKEN = / *(?:([+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(%|-?[a-z][a-z\d-]*)?|(none(?![a-z\d-])|[,/])) */y;
const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
/** Browsers hold numbers as 32-bit floats, and clamp what overflows. */
const LARGEST = 3.4e38;

/** `text` comes from `normalizeCss`. */
export function readCall(text: string): CssCall | undefined {
  const [, space, name, body = ''] = CALL.exec(text) ?? [];
  const call: CssCall = { name: name ?? `color ${space}`, shape: '', values: [] };
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < body.length; ) {
    const token = TOKEN.exec(body);
    if (!token) return undefined;
    const [, digits, unit, word] = token;
    const isAngle = unit !== undefined && unit !== '%';
    if (isAngle && !Object.hasOwn(DEGREES, unit)) return undefined;
    call.shape += word === 'none' ? 'x' : (word ?? (isAngle ? 'a' : (unit ?? 'n')));
    const value = Number(digits ?? 0) * (DEGREES[unit ?? ''] ?? 1);
    if (digits || word === 'none') call.values.push(Math.max(-LARGEST, Math.min(value, LARGEST)));
  }
  return call.shape ? call : undefined;
}

/** Argument `index`, where 100% stands for `full`. An argument left out can only be alpha, and is `full`. */
export function argument({ shape, values }: CssCall, index: number, full = 1): number {
  const value = values[index] ?? full;
  return shape.replace(/[,/]/g, '')[index] === '%' ? (value * full) / 100 : value;
}

/** Drops comments and padding, resolves escaped letters, and folds case: in ASCII only, as CSS does. */
export function normalizeCss(text: string): string {
  return text
    .replace(/\/\*[\s\S]*?(?:\*\/|$)|[\t\n\r\f]/g, ' ')
    .replace(/\\(?:([\da-f]{1,6}) ?|([g-z]))/gi, (_, code?: string, letter?: string) => {
      const character = letter ?? String.fromCharCode(Math.min(Number.parseInt(code ?? '', 16), 0xfffd));
      return /[a-z]/i.test(character) ? character : '\\';
    })
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
    .replace(/ +/g, ' ')
    .replace(/^ | $/g, '');
}
