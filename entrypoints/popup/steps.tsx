import type { JSX } from 'preact';
import { hexOf } from '../../core/colour/color.ts';
import { darken, lighten } from '../../core/colour/mix.ts';
import { t } from '../../core/extension/i18n.ts';
import { Swatch } from '../ui/swatch.tsx';
import { Phrase } from '../ui/words.tsx';

/** Shares of white, then of black. */
const STEPS = [0.6, 0.3, -0.3, -0.6];

export function Steps({ code, onChoose }: { code: string; onChoose: (code: string) => void }): JSX.Element {
  return (
    <ul class="steps">
      {STEPS.map((share) => {
        const step = hexOf(share > 0 ? lighten(code, share) : darken(code, -share));
        return (
          <li key={share}>
            <button type="button" class="quiet" title={step} onClick={() => onChoose(step)}>
              <Swatch codes={[step]} />
              <span class="muted">{t(share > 0 ? 'direction_lighter' : 'direction_darker')}</span>
              <Phrase code={step} />
            </button>
          </li>
        );
      })}
    </ul>
  );
}
