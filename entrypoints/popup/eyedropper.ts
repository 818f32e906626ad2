import { hexOf } from '../../core/colour/color.ts';
import { parseCssColor } from '../../core/colour/parse-css.ts';

declare const EyeDropper: (new () => { open(): Promise<{ sRGBHex: string }> }) | undefined;

/** Under Wayland the eyedropper exists but aborts at once. Nobody presses Escape this soon. */
const FASTER_THAN_A_PERSON_MS = 300;

export const hasEyedropper = (): boolean => typeof EyeDropper === 'function';

/** The browser's own eyedropper, which reaches the whole screen. */
export async function pickFromScreen(): Promise<{ code: string } | 'cancelled' | 'unavailable'> {
  if (typeof EyeDropper !== 'function') return 'unavailable';
  const started = performance.now();
  try {
    // On Linux the result can be `rgba(8, 103, 210, 0)`, whose alpha means nothing.
    const color = parseCssColor((await new EyeDropper().open()).sRGBHex);
    return color ? { code: hexOf(color) } : 'unavailable';
  } catch (error) {
    const byUser = (error as Error).name === 'AbortError' && performance.now() - started > FASTER_THAN_A_PERSON_MS;
    return byUser ? 'cancelled' : 'unavailable';
  }
}
