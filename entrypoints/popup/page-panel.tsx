import type { JSX } from 'preact';
import { setListed } from '../../core/extension/edits.ts';
import { t } from '../../core/extension/i18n.ts';
import { FAMILIES, type Family } from '../../core/family/families.ts';
import { Icon } from '../ui/icon.tsx';
import { Swatch } from '../ui/swatch.tsx';
import { Toggle } from '../ui/toggle.tsx';
import { useWords } from '../ui/words.tsx';
import type { Target } from './target.ts';
import type { PageState } from './use-page-colors.ts';

function FamilyGroup({ family, page }: { family: Family; page: PageState }): JSX.Element | null {
  const { lang, families } = useWords();
  const colors = page.colors?.filter(({ approximations }) => approximations[0] === family) ?? [];
  if (!colors.length) return null;
  // Someone who asks for the blue ones wants the blue-green one too.
  const akin = page.colors?.filter(({ approximations }) => approximations.indexOf(family) > 0) ?? [];
  return (
    <section class="family">
      <div class="row">
        <h2 id={`family-${family}`} class="grow sentence" lang={lang}>
          {families([family])}
        </h2>
        <button
          id={`all-${family}`}
          type="button"
          class="quiet small"
          aria-labelledby={`all-${family} family-${family}`}
          aria-pressed={page.chosen === family}
          onClick={() => page.choose(family, [...colors, ...akin])}
        >
          {t('showAll')}
        </button>
      </div>
      <ul>
        {colors.map((color) => (
          <li key={color.id}>
            <button
              type="button"
              class="quiet entry"
              aria-pressed={page.chosen === `#${color.id}`}
              onClick={() => page.choose(`#${color.id}`, [color])}
            >
              <Swatch codes={color.codes} size={36} />
              <span class="grow">
                <b class="block sentence" lang={lang}>
                  {color.phrase}
                </b>{' '}
                <span class="block muted small">
                  {color.label && `${color.kind === 'mention' ? t('inText', color.label) : color.label} · `}
                  <span lang={lang}>{families(color.approximations)}</span>
                </span>
              </span>
              {color.count > 1 && <span class="muted small">{t('places', color.count)}</span>}
              {page.chosen === `#${color.id}` && <Icon name="tick" />}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PagePanel({ page, target: { hostname } }: { page: PageState; target: Target }): JSX.Element {
  const { state, colors } = page;
  const reason = state === 'unreachable' && hostname ? 'stale' : state;
  return (
    <>
      {colors?.length ? (
        <div class="stack tight">
          {FAMILIES.map((family) => (
            <FamilyGroup key={family} family={family} page={page} />
          ))}
        </div>
      ) : (
        <div class="empty" role="status">
          <h2>{t(`page_${reason}`)}</h2>
          {reason !== 'waiting' && <p>{t(`page_${reason}_hint`)}</p>}
        </div>
      )}
      {hostname && (
        <div class="site">
          <Toggle
            label={t('onForSite', hostname)}
            checked={state !== 'off'}
            onChange={(on) => setListed('disabledSites', hostname, !on)}
          />
        </div>
      )}
    </>
  );
}
