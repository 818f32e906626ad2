import { ciede2000 } from '../colour/ciede2000.ts';
import { fromPacked, labOf } from '../colour/color.ts';
import type { Lab } from '../colour/lab.ts';
import { simulateVision, type Vision } from '../colour/vision.ts';
import { distance, type Tone } from './tone.ts';

/** Below this CIEDE2000 distance, two small swatches that don't touch are easily mixed up. */
const LOOKS_ALIKE = 9;
/** The user's vision must hide at least this share of the difference; else anyone would mix them up. */
const HIDDEN_SHARE = 0.4;

/** For each option, the index of the one of another family that would look most like it to this user, if any. */
export function lookAlikes(options: (Tone[] | undefined)[], vision: Vision): (number | undefined)[] {
  const seen = options.map((tones) =>
    tones?.map(({ code }) => labOf(simulateVision(fromPacked(Number.parseInt(code.slice(1), 16)), vision))),
  );
  return options.map((mine, index) => {
    let nearest: number | undefined;
    let least = LOOKS_ALIKE;
    for (const [other, theirs] of options.entries()) {
      if (!mine || theirs?.length !== mine.length) continue;
      const gap = Math.max(...mine.map((_, tone) => ciede2000(seen[index]?.[tone] as Lab, seen[other]?.[tone] as Lab)));
      const differs = (tone: Tone, at: number): boolean =>
        tone.approximations[0] !== theirs[at]?.approximations[0] &&
        gap <= (1 - HIDDEN_SHARE) * distance(tone.code, theirs[at]?.code ?? tone.code);
      if (gap < least && mine.some(differs)) [nearest, least] = [other, gap];
    }
    return nearest;
  });
}
