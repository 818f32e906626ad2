import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { saveColor } from '../../core/extension/user-data/edits.ts';
import type { UserData } from '../../core/extension/user-data/records.ts';
import { normalizeHex } from '../../core/family/normalize-hex.ts';
import { MAX_NAME_LENGTH } from '../../core/palettes/palette.ts';
import { attempt } from '../ui/notices.tsx';
import { Swatch } from '../ui/swatch.tsx';
import { useWords } from '../ui/words.tsx';
import { CloseNames } from './close-names.tsx';
import { Codes } from './codes.tsx';
import { Fold } from './fold.tsx';
import { Steps } from './steps.tsx';
import type { Picking, Shown } from './use-picking.ts';

function SaveForm({ code }: { code: string }): JSX.Element {
  const note = useRef<HTMLInputElement>(null);
  return (
    <form
      class="row"
      onSubmit={async (event) => {
        event.preventDefault();
        const form = event.currentTarget;
        if (await attempt(saveColor(code, note.current?.value ?? ''), t('savedDone'))) form.reset();
      }}
    >
      <input
        ref={note}
        type="text"
        class="grow"
        maxLength={MAX_NAME_LENGTH}
        aria-label={t('note')}
        placeholder={t('noteExample')}
      />
      <button type="submit">{t('save')}</button>
    </form>
  );
}

export function Answer({ shown, data, picking }: { shown: Shown; data: UserData; picking: Picking }): JSX.Element {
  const { lang, phrase, families } = useWords();
  const heading = useRef<HTMLHeadingElement>(null);
  const { code, approximations = normalizeHex(code).approximations } = shown;

  useLayoutEffect(() => {
    // Arrowing along the tabs comes back here too, and must keep the focus.
    if (!shown.takesFocus || document.activeElement?.role === 'tab') return;
    heading.current?.focus();
  }, [shown]);

  return (
    <section class="stack answer" aria-labelledby="answer">
      <div class="row loose">
        <Swatch codes={[code]} size={76} />
        <div class="grow">
          {/* A new node for each answer, so that focusing it is spoken even when the last one had the focus. */}
          <h2 key={code} ref={heading} id="answer" class="phrase" lang={lang} tabIndex={-1}>
            {shown.phrase ?? phrase(code)}
          </h2>
          <p class="muted">
            {t('family')} <span lang={lang}>{families(approximations)}</span> · {code}
          </p>
        </div>
      </div>
      <CloseNames code={code} data={data} />
      <SaveForm code={code} />
      <div>
        <Fold title={t('steps')}>
          <Steps code={code} onChoose={picking.open} />
        </Fold>
        <Fold title={t('codes')}>
          <Codes code={code} />
        </Fold>
      </div>
    </section>
  );
}
