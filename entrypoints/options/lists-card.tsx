import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { listTitle, MAIN_LISTS } from '../../core/extension/naming/list-title.ts';
import { setListed } from '../../core/extension/user-data/edits.ts';
import { nameLists } from '../../core/names/catalogue.ts';
import { Card } from '../ui/card.tsx';
import { Toggle } from '../ui/toggle.tsx';

const OTHER_LISTS = nameLists()
  .filter(({ key }) => !MAIN_LISTS.some((main) => main === key))
  .sort((a, b) => a.title.localeCompare(b.title))
  .map(({ key }) => key);

export function ListsCard({ chosen }: { chosen: string[] }): JSX.Element {
  const [startsOpen] = useState(OTHER_LISTS.some((key) => chosen.includes(key)));
  const toggle = (key: string): JSX.Element => (
    <Toggle
      key={key}
      label={listTitle(key)}
      checked={chosen.includes(key)}
      onChange={(on) => setListed('lists', key, on)}
    />
  );
  return (
    <Card title={t('lists')} hint={t('listsHint')}>
      <div class="lists">{MAIN_LISTS.map(toggle)}</div>
      <details open={startsOpen}>
        <summary>{t('moreLists')}</summary>
        <div class="lists" lang="en">
          {OTHER_LISTS.map(toggle)}
        </div>
      </details>
    </Card>
  );
}
