import type { JSX } from 'preact';
import { t } from '../../core/extension/i18n.ts';
import type { Loaded } from '../../core/extension/user-data/store.ts';
import { Icon } from './icon.tsx';

/** Says so when stored data is damaged or from a newer version. */
export function DataWarning({ loaded }: { loaded: Omit<Loaded<never>, 'data'>[] }): JSX.Element | null {
  const isNewer = loaded.some(({ newer }) => Object.keys(newer).length);
  if (!isNewer && !loaded.some(({ damaged }) => Object.keys(damaged).length)) return null;
  return (
    <p class="warning row">
      <Icon name="warning" />
      {t(isNewer ? 'problem_newerData' : 'damagedData')}
    </p>
  );
}
