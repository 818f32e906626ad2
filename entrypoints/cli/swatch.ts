import { WriteStream } from 'node:tty';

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
