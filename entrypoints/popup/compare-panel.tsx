import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import type { PageColor } from '../../core/extension/page-colors.ts';
import type { UserData } from '../../core/extension/user-data/records.ts';
import { useWords } from '../ui/words.tsx';
import { Verdict } from './verdict.tsx';

interface Choice {
  key: string;
  group: 'recent' | 'tabSaved' | 'tabPage';
  code: string;
  label: string;
}

const GROUPS = ['recent', 'tabSaved', 'tabPage'] as const;

interface ChooserProps {
  label: string;
  choices: Choice[];
  chosen: Choice;
  onChoose: (key: string) => void;
}

function Chooser({ label, choices, chosen, onChoose }: ChooserProps): JSX.Element {
  const groups = GROUPS.map((group) => ({ group, members: choices.filter((choice) => choice.group === group) }));
  return (
    <label class="stack tight">
      <span class="muted small">{label}</span>
      <select value={chosen.key} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        {groups
          .filter(({ members }) => members.length)
          .map(({ group, members }) => (
            <optgroup key={group} label={t(group)}>
              {members.map((choice) => (
                <option key={choice.key} value={choice.key}>
                  {choice.label}
                </option>
              ))}
            </optgroup>
          ))}
      </select>
    </label>
  );
}

export function ComparePanel({
  data,
  current,
  page,
}: {
  data: UserData;
  current?: string;
  page: PageColor[];
}): JSX.Element {
  const { phrase } = useWords();
  const [firstKey, setFirst] = useState<string>();
  const [secondKey, setSecond] = useState<string>();
  const choice = (group: Choice['group'], id: string, code: string, name: string, words = phrase(code)): Choice => ({
    key: `${group} ${id}`,
    group,
    code,
    label: name ? `${name}: ${words}` : `${words} (${code})`,
  });
  const recent = [...new Set(current ? [current, ...data.recent] : data.recent)].map((code) =>
    choice('recent', code, code, ''),
  );
  const saved = data.saved.toReversed().map(({ id, code, note }) => choice('tabSaved', id, code, note));
  const onPage = page.flatMap(({ id, codes: [code], label, phrase }) =>
    code ? [choice('tabPage', id, code, label, phrase)] : [],
  );
  const choices = [...recent, ...saved, ...onPage];

  // The likeliest question is how the last pick differs from something that the user owns.
  const [usual] = choices;
  const other = [...saved, ...choices].find(({ code }) => code !== usual?.code) ?? choices[1];
  const first = choices.find(({ key }) => key === firstKey) ?? other;
  const second = choices.find(({ key }) => key === secondKey) ?? usual;
  if (!first || !second) {
    return (
      <div class="empty">
        <h2>{t('nothingToCompare')}</h2>
        <p>{t('nothingToCompareHint')}</p>
      </div>
    );
  }

  return (
    <>
      <Chooser label={t('firstColor')} choices={choices} chosen={first} onChoose={setFirst} />
      <Chooser label={t('secondColor')} choices={choices} chosen={second} onChoose={setSecond} />
      <Verdict first={first.code} second={second.code} vision={data.settings.vision} />
    </>
  );
}
