import type { JSX } from 'preact';
import { t } from '../../core/extension/i18n.ts';
import { clearRecent } from '../../core/extension/user-data/edits.ts';
import { attempt } from '../ui/notices.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { Answer } from './answer.tsx';
import { Chips } from './chips.tsx';
import { ColorField, type PickProps } from './color-field.tsx';
import { Fold } from './fold.tsx';
import { PickButtons } from './pick-buttons.tsx';
import { Picture } from './picture.tsx';

function Invitation(): JSX.Element {
  const shortcut = useShortcuts()['pick-color'];
  return (
    <div class="empty">
      <h2>{t('invitation')}</h2>
      <p>{t('invitationHint')}</p>
      <p class="shortcut">
        {shortcut && (
          <>
            {t('magnifier')} <kbd>{shortcut}</kbd>
          </>
        )}
      </p>
    </div>
  );
}

export function PickPanel({ data, target, picking }: PickProps): JSX.Element {
  const { shown, picture } = picking;

  async function forget(): Promise<void> {
    if (await attempt(clearRecent(), t('recentCleared'))) document.getElementById('typed')?.focus();
  }

  return (
    <>
      <PickButtons target={target} picking={picking} />
      <ColorField data={data} target={target} picking={picking} />
      {picture && <Picture key={picture} pixels={picture} picking={picking} />}
      {shown ? <Answer shown={shown} data={data} picking={picking} /> : <Invitation />}
      {data.recent.length > 0 && (
        <Fold title={t('recent')}>
          <div class="stack tight">
            <Chips colors={data.recent.map((code) => ({ code }))} picking={picking} />
            <p>
              <button type="button" onClick={forget}>
                {t('clearRecent')}
              </button>
            </p>
          </div>
        </Fold>
      )}
    </>
  );
}
