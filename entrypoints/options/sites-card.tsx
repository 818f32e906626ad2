import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { setListed } from '../../core/extension/user-data/edits.ts';
import { hostnameIn } from '../../core/extension/user-data/hostname.ts';
import { Card } from '../ui/card.tsx';
import { attempt, warn } from '../ui/notices.tsx';

export function SitesCard({ sites }: { sites: string[] }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);

  async function turnOff(event: Event): Promise<void> {
    event.preventDefault();
    const typed = field.current?.value ?? '';
    const site = hostnameIn(typed);
    if (!site) return warn(t('notASite', typed));
    if (await attempt(setListed('disabledSites', site, true), t('turnedOff', site))) field.current?.form?.reset();
  }

  async function turnOn(site: string): Promise<void> {
    if (await attempt(setListed('disabledSites', site, false), t('turnedOn', site))) field.current?.focus();
  }

  return (
    <Card title={t('sites')}>
      <form class="row" onSubmit={turnOff}>
        <input
          ref={field}
          type="text"
          class="grow"
          required
          maxLength={2000}
          inputMode="url"
          spellcheck={false}
          aria-label={t('siteAddress')}
          placeholder="www.example.com"
        />
        <button type="submit">{t('turnOff')}</button>
      </form>
      {sites.length > 0 && (
        <ul class="rows">
          {sites.toSorted().map((site) => (
            <li key={site} class="row">
              <span class="grow">{site}</span>
              <button type="button" aria-label={`${t('turnOn')}: ${site}`} onClick={() => turnOn(site)}>
                {t('turnOn')}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
