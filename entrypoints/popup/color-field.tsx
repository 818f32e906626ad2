import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import type { UserData } from '../../core/extension/user-data/records.ts';
import { FileButton } from '../ui/file-button.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { attempt, speak } from '../ui/notices.tsx';
import { useWords } from '../ui/words.tsx';
import { Chips } from './chips.tsx';
import { IN_TAB, openInTab, type Target } from './target.ts';
import type { Picking, Shown } from './use-picking.ts';

const MAX_TYPED = 200;
/** Firefox closes a popup as soon as a file dialog opens. */
const CAN_CHOOSE_FILES = IN_TAB || !import.meta.env.FIREFOX;

export interface PickProps {
  data: UserData;
  target: Target;
  picking: Picking;
}

export function ColorField({ data, target, picking }: PickProps): JSX.Element {
  const { phrase } = useWords();
  const field = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<{ text: string; colors: Shown[] }>();
  const failed = result?.colors.length === 0;

  async function lookUp(): Promise<void> {
    const text = field.current?.value.trim();
    if (!text) return;
    // The language packs are most of the popup's weight, so they load only when something is typed.
    const { readTypedColor } = await import('../../core/extension/naming/typed-color.ts');
    const colors = await readTypedColor(text, data);
    setResult({ text, colors });
    if (colors[0]) picking.pick(colors[0]);
    speak(colors.map((color) => color.phrase ?? phrase(color.code)).join('; ') || t('notAColor', text));
  }

  return (
    <form
      class="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(lookUp());
      }}
    >
      <label for="typed" class="muted small">
        {t('typeColor')}
      </label>
      <div class="row">
        <div class="row grow with-button">
          <input
            ref={field}
            id="typed"
            type="text"
            class="grow"
            maxLength={MAX_TYPED}
            placeholder={t('typeColorExample')}
            autocomplete="off"
            spellcheck={false}
            aria-invalid={failed}
            aria-describedby={failed ? 'typed-problem' : undefined}
            onInput={() => setResult(undefined)}
          />
          <button type="submit" class="quiet square" aria-label={t('nameIt')} title={t('nameIt')}>
            <Icon name="go" />
          </button>
        </div>
        {CAN_CHOOSE_FILES ? (
          <FileButton accept="image/*" label={t('choosePicture')} onFile={picking.openPicture}>
            <Icon name="picture" />
          </FileButton>
        ) : (
          <IconButton icon="picture" label={t('choosePicture')} outlined onClick={() => openInTab(target)} />
        )}
      </div>
      {failed && (
        <p id="typed-problem" class="row">
          <Icon name="warning" />
          <span class="grow">{t('notAColor', result.text)}</span>
        </p>
      )}
      {result && result.colors.length > 1 && <Chips colors={result.colors} picking={picking} />}
    </form>
  );
}
