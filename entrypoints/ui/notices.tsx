import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { Icon, IconButton } from './icon.tsx';
import { problemText } from './problem-text.ts';

interface Notice {
  text: string;
  kind: 'done' | 'problem' | 'spoken';
  undo?: () => Promise<void>;
}

/** Problems, and notices that offer an undo, stay until they are dismissed. */
const DONE_SHOWN_MS = 4000;

let show: (notice: Notice) => void = () => {};

export const tell = (text: string, undo?: Notice['undo']): void => show({ text, kind: 'done', undo });
export const warn = (text: string): void => show({ text, kind: 'problem' });
/** For what sighted users can already see. */
export const speak = (text: string): void => show({ text, kind: 'spoken' });

/** Waits for a change, and says why if it fails. Resolves to whether it worked. */
export async function attempt(work: Promise<unknown>, done?: string, undo?: Notice['undo']): Promise<boolean> {
  try {
    await work;
    if (done) tell(done, undo);
    return true;
  } catch (error) {
    warn(problemText(error));
    return false;
  }
}

/** The page's one live region. */
export function Notices(): JSX.Element {
  const [shown, setShown] = useState<Notice & { key: number }>();
  const [spoken, setSpoken] = useState<Notice & { key: number }>();
  const count = useRef(0);
  const cameFrom = useRef<EventTarget | null>(null);
  // A new key makes a new node, so that the same words are spoken again.
  show = (notice) => (notice.kind === 'spoken' ? setSpoken : setShown)({ ...notice, key: count.current++ });
  const isPassing = shown?.kind === 'done' && !shown.undo;

  useEffect(() => {
    // Clean-up runs after the next paint, so the timer can fire when a newer notice is already shown.
    const expire = (): void => setShown((current) => (current === shown ? undefined : current));
    const timer = isPassing ? setTimeout(expire, DONE_SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [shown, isPassing]);

  const dismiss = (): void => {
    setShown(undefined);
    if (cameFrom.current instanceof HTMLElement) cameFrom.current.focus();
  };

  return (
    <div
      class="notices"
      role="status"
      aria-atomic="false"
      onFocusIn={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node)) cameFrom.current = relatedTarget;
      }}
    >
      {spoken && (
        <p key={spoken.key} class="unseen">
          {spoken.text}
        </p>
      )}
      {shown && (
        <div key={shown.key} class="notice row">
          <Icon name={shown.kind === 'problem' ? 'warning' : 'tick'} />
          <p class="grow">{shown.text}</p>
          {shown.undo && (
            <button
              type="button"
              onClick={() => {
                dismiss();
                if (shown.undo) attempt(shown.undo(), t('restored'));
              }}
            >
              {t('undo')}
            </button>
          )}
          {!isPassing && <IconButton icon="close" label={t('dismiss')} onClick={dismiss} />}
        </div>
      )}
    </div>
  );
}
