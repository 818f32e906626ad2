import type { JSX } from 'preact';
import { t } from '../../../core/extension/i18n.ts';
import { AREAS, type Sampler } from './use-sampler.ts';

const areaName = (area: number): string => (area === 1 ? t('onePixel') : t('averageOf', area));

export function SamplerControls({ sampler, showKeys }: { sampler: Sampler; showKeys?: boolean }): JSX.Element {
  const { area, light, known, status } = sampler;
  return (
    <div class="stack tight">
      <div class="row wrap">
        <select
          class="grow area"
          aria-label={t('area')}
          value={area}
          onChange={(event) => sampler.setArea(Number(event.currentTarget.value))}
        >
          {AREAS.map((side) => (
            <option key={side} value={side}>
              {areaName(side)}
            </option>
          ))}
        </select>
        <button type="button" aria-pressed={light !== 'asIs'} onClick={sampler.toggleCorrection}>
          {t('correctLight')}
        </button>
      </div>
      <p class="unseen" aria-live="polite">
        {areaName(area)}
      </p>
      <p class={status ? undefined : 'unseen'} aria-live="polite">
        {status}
      </p>
      {light === 'choosing' && (
        <label class="row">
          {t('knownColor')}
          <input
            type="text"
            class="grow"
            value={known}
            placeholder="#ffffff"
            onInput={(event) => sampler.setKnown(event.currentTarget.value)}
          />
        </label>
      )}
      <p id="stage-keys" class={showKeys ? 'muted small' : 'muted small stage-keys'}>
        {t('stageKeys')}
      </p>
    </div>
  );
}
