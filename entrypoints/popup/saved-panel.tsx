import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { changeNote, removeSaved, saveColor } from '../../core/extension/user-data/edits.ts';
import type { SavedColor } from '../../core/extension/user-data/records.ts';
import { MAX_NAME_LENGTH } from '../../core/palettes/palette.ts';
import { IconButton } from '../ui/icon.tsx';
import { attempt } from '../ui/notices.tsx';
import { Swatch } from '../ui/swatch.tsx';
import { Phrase, useWords } from '../ui/words.tsx';

function SavedRow({ color, onOpen }: { color: SavedColor; onOpen: (code: string) => void }): JSX.Element {
  const { phrase } = useWords();
  const [draft, setDraft] = useState<string>();
  const { id, code, note } = color;
  const name = note || phrase(code);

  async function remove(): Promise<void> {
    const removed = await attempt(removeSaved(id), t('removed', name), () => saveColor(code, note));
    if (removed) document.getElementById('tab-saved')?.focus();
  }

  return (
    <li class="row">
      <button type="button" class="quiet entry grow" onClick={() => onOpen(code)}>
        <Swatch codes={[code]} size={36} />
        <b class="grow">
          <Phrase code={code} />
        </b>
      </button>
      <input
        type="text"
        class="grow"
        value={draft ?? note}
        maxLength={MAX_NAME_LENGTH}
        aria-label={t('noteFor', phrase(code))}
        placeholder={t('note')}
        // Stored as it is typed, since a popup can close at any moment.
        onInput={({ currentTarget: { value } }) => {
          setDraft(value);
          attempt(changeNote(color, value));
        }}
        onBlur={() => draft?.trim() === note && setDraft(undefined)}
      />
      <IconButton icon="remove" label={t('remove', name)} onClick={remove} />
    </li>
  );
}

export function SavedPanel({ saved, onOpen }: { saved: SavedColor[]; onOpen: (code: string) => void }): JSX.Element {
  if (!saved.length) {
    return (
      <div class="empty">
        <h2>{t('nothingSaved')}</h2>
        <p>{t('nothingSavedHint')}</p>
      </div>
    );
  }
  return (
    <ul class="saved">
      {saved.toReversed().map((color) => (
        <SavedRow key={color.id} color={color} onOpen={onOpen} />
      ))}
    </ul>
  );
}
