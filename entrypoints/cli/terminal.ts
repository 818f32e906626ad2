import { once } from 'node:events';
import { WriteStream } from 'node:tty';
import { getSystemErrorMap } from 'node:util';

/** Spells out control characters and direction overrides, so that a terminal shows text instead of obeying it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** JSON.stringify escapes only the first 32 controls; the escapes added here read back as the same text. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n');
}

/** A system error is given in its plain words, without the call and path that Node adds. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const system = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  if (system?.[0] === 'EISDIR') return 'it is a folder.';
  return system ? `${system[1]}.` : error.message;
}

export function warn(message: string): void {
  process.stderr.write(`plainhue: ${printable(message)}\n`);
}

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Bits of colour that standard output shows. Node reads `NO_COLOR`, `FORCE_COLOR`, `TERM` and `COLORTERM`. */
function colorDepth(): number {
  if (process.env.NO_COLOR || !(process.stdout.isTTY || process.env.FORCE_COLOR)) return 1;
  // Node 20 stops at 256 colours inside tmux, whatever COLORTERM says.
  if (!process.env.FORCE_COLOR && /^(truecolor|24bit)$/.test(process.env.COLORTERM ?? '')) return 24;
  return WriteStream.prototype.getColorDepth({ ...process.env, NO_COLOR: undefined });
}

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The nearest of a 256-colour terminal's cube and grey ramp. The first 16 vary with the theme. */
function nearestOf256(channels: number[]): number {
  let best = { index: 16, error: Number.POSITIVE_INFINITY };
  for (let index = 16; index < 256; index++) {
    const error = channels.reduce((sum, channel, at) => {
      const level = index < 232 ? CUBE_LEVELS[Math.floor((index - 16) / 6 ** (2 - at)) % 6] : 8 + (index - 232) * 10;
      return sum + (channel - (level ?? 0)) ** 2;
    }, 0);
    if (error < best.error) best = { index, error };
  }
  return best.index;
}

/** A patch of the colour and a space, or nothing where the terminal has too few colours to show it truly. */
export function swatch(code: string): string {
  const depth = colorDepth();
  if (depth < 8) return '';
  const channels = [...Buffer.from(code.slice(1), 'hex')];
  return `\x1b[48;${depth > 8 ? `2;${channels.join(';')}` : `5;${nearestOf256(channels)}`}m    \x1b[0m `;
}
