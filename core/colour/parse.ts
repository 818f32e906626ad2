import { fromCmyk } from './cmyk.ts';
import { type Color, type ColorInput, rgb } from './color.ts';
import { resolveCalc } from './css-calc.ts';
import { argument, type CssCall, normalizeCss, readCall } from './css-call.ts';
import { fromHsv, fromKeyed, fromTuple, scaleOf } from './parse-channels.ts';
import { fromHexDigits, MAX_COLOR_LENGTH, parseCssColor } from './parse-css.ts';
import { quote } from './quote.ts';

export interface ParseOptions {
  /** A namer. Its names are tried first, so with the `x11` list "green" is `#00ff00`. */
  names?: { find(name: string): { hex: string } | undefined };
}

const HEX = /^#?((?:[\da-f]{3}){1,4})$/i;
const BARE_CHANNELS = /^(rgb16 ?:)?([^()]+)$/;

/** The functions that design tools write and CSS lacks. */
function fromToolCall(call: CssCall): Color | undefined {
  const { name, shape, values } = call;
  const shares = (start: number, end: number): number[] => {
    const kinds = shape.replace(/[,/]/g, '').slice(start, end);
    const scale = name === 'device-cmyk' ? 1 : kinds.includes('%') ? 100 : scaleOf(values.slice(start, end));
    return values.slice(start, end).map((value, index) => value / (kinds[index] === '%' ? 100 : scale));
  };
  if (/^hs[vb]a?$/.test(name) && /^([nax][n%x]{2}(\/[n%x])?|[na](,[n%]){2,3})$/.test(shape)) {
    const [saturation = 0, value = 0] = shares(1, 3);
    return fromHsv(argument(call, 0), saturation, value, argument(call, 3));
  }
  const isCmyk =
    (name === 'cmyk' && /^([n%x]{4}(\/[n%x])?|[n%](,[n%]){3,4})$/.test(shape)) ||
    (name === 'device-cmyk' && /^([n%x]{4}(\/[n%x])?|n,n,n,n)$/.test(shape));
  if (!isCmyk) return undefined;
  const [c = 0, m = 0, y = 0, k = 0] = shares(0, 4);
  return fromCmyk({ c, m, y, k }, argument(call, 4));
}

function fromText(input: string, options?: ParseOptions): Color | undefined {
  if (input.length > MAX_COLOR_LENGTH) return undefined;
  const text = options?.names?.find(input)?.hex ?? input.trim();
  const digits = HEX.exec(text)?.[1];
  if (digits) return fromHexDigits(digits, 3);
  const css = resolveCalc(normalizeCss(text));
  const color = parseCssColor(css);
  if (color) return color;

  const [, sixteenBit, channels] = BARE_CHANNELS.exec(css) ?? [];
  const call = readCall(channels ? `rgb(${channels})` : css);
  if (!channels) return call && fromToolCall(call);
  return call?.shape === 'n,n,n' ? fromTuple(call.values, sixteenBit ? 65535 : 255) : undefined;
}

/** Reads a colour in any form that docs/toolbox.md lists. It never throws: what isn't a colour gives `undefined`. */
export function parseColor(input: unknown, options?: ParseOptions): Color | undefined {
  if (typeof input === 'string') return fromText(input, options);
  if (typeof input === 'number') return Number.isFinite(input) ? rgb(input / 255, input / 255, input / 255) : undefined;
  if (typeof input !== 'object' || input === null) return undefined;
  try {
    const isTuple = Array.isArray(input) || input instanceof Uint8Array || input instanceof Uint8ClampedArray;
    if (!isTuple) return fromKeyed(input as Record<string, unknown>);
    // A pixel's alpha is a byte, like its other channels.
    const alphaScale = Array.isArray(input) ? 1 : 255;
    if (input.length > 4) return undefined;
    return fromTuple(Array.from(input, (value, index) => (index === 3 && alphaScale > 1 ? value / alphaScale : value)));
  } catch {
    // A caller's getter or proxy threw.
    return undefined;
  }
}

/** `parseColor` for functions that can't go on without a colour. */
export function requireColor(input: ColorInput, options?: ParseOptions): Color {
  const color = parseColor(input, options);
  if (color) return color;
  throw new TypeError(`${quote(input)} is not a colour. Use a form such as "#ff8000", "rgb(255 128 0)" or "orange".`);
}
