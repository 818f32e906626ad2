import type { JSX } from 'preact';
import { contrastRatio } from '../../core/colour/contrast.ts';
import { colorDistance } from '../../core/colour/distance.ts';
import { interfaceLanguage, t } from '../../core/extension/i18n.ts';
import { closeness, directions, mayConfuse } from '../../core/extension/naming/comparison.ts';
import type { Settings } from '../../core/extension/settings.ts';
import { Icon } from '../ui/icon.tsx';
import { Swatch } from '../ui/swatch.tsx';
import { Phrase } from '../ui/words.tsx';

/** WCAG 2's levels: AAA, AA, and AA for large text. */
const contrastLevel = (ratio: number): 'aaa' | 'aa' | 'large' | 'low' =>
  ratio >= 7 ? 'aaa' : ratio >= 4.5 ? 'aa' : ratio >= 3 ? 'large' : 'low';

export function Verdict({
  first,
  second,
  vision,
}: {
  first: string;
  second: string;
  vision: Settings['vision'];
}): JSX.Element {
  const distance = colorDistance(first, second);
  const ratio = contrastRatio(first, second);
  const ways = distance < 1 ? [] : directions(first, second).map((direction) => t(`direction_${direction}`));
  return (
    <>
      <div class="pair">
        {[first, second].map((code, index) => (
          <p key={index}>
            <Swatch codes={[code]} />
            <Phrase code={code} />
          </p>
        ))}
      </div>
      <div class="stack" role="status">
        <div>
          <h2 class="phrase">{t(`closeness_${closeness(distance)}`)}</h2>
          {ways.length > 0 && (
            <p class="lead">{t('secondIs', new Intl.ListFormat(interfaceLanguage()).format(ways))}</p>
          )}
        </div>
        {vision && mayConfuse(first, second, vision) && (
          <p class="warning row">
            <Icon name="warning" />
            {t('mayLookAlike')}
          </p>
        )}
        <dl class="facts">
          <dt class="muted">{t('difference')}</dt>
          <dd>ΔE {t('number', Math.round(distance * 10) / 10)}</dd>
          <dt class="muted">{t('contrast')}</dt>
          {/* Rounded down, as WCAG requires: 4.499 does not pass. */}
          <dd>
            {t('number', Math.floor(ratio * 100 + 1e-9) / 100)}:1, {t(`contrast_${contrastLevel(ratio)}`)}
          </dd>
        </dl>
      </div>
    </>
  );
}
