import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import type { TextColor } from '../../core/extension/naming/text-colors.ts';
import { addRecent } from '../../core/extension/user-data/edits.ts';
import type { UserData } from '../../core/extension/user-data/records.ts';
import { useSignalEffect } from '../ui/hooks.ts';
import { attempt, warn } from '../ui/notices.tsx';
import { decodePicture, MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from './decode-picture.ts';
import type { Target } from './target.ts';

/** A colour to answer about. */
export interface Shown extends TextColor {
  /** Whether the answer takes the focus, which is how a screen reader comes to hear it. */
  takesFocus?: boolean;
}

export interface Picking {
  shown: Shown | undefined;
  picture: ImageData | undefined;
  /** Answers, without adding to the recent picks. */
  show(shown: Shown): void;
  /** Goes to the answer from elsewhere. */
  open(code: string): void;
  pick(shown: Shown): void;
  openPicture(file: Blob): Promise<void>;
  closePicture(): void;
}

/** What the Pick tab is showing. It lives above the tabs, so it is still there on coming back. */
export function usePicking({ recent }: UserData, target: Target, goToPick: () => void): Picking {
  const [latest] = recent;
  const [shown, show] = useState<Shown | undefined>(latest ? { code: latest } : undefined);
  const [picture, setPicture] = useState<ImageData>();
  const picked = useRef(latest);

  // A pick made elsewhere, such as with the magnifier while this is open in a tab.
  useEffect(() => {
    if (latest && latest !== picked.current) show({ code: latest });
    picked.current = latest;
  }, [latest]);

  async function openPicture(file: Blob): Promise<void> {
    const pixels = await decodePicture(file).catch(() => undefined);
    if (!pixels) return warn(t('badPicture', MAX_PICTURE_BYTES / 1e6, MAX_PICTURE_PIXELS / 1e6));
    setPicture(pixels);
    goToPick();
  }

  useSignalEffect((signal) => {
    function take(event: Event, data: DataTransfer | null): void {
      const file = data?.files[0];
      if (!file) return;
      event.preventDefault();
      openPicture(file);
    }
    addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
    addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(), {
      signal,
    });
  }, []);

  return {
    shown,
    picture,
    show,
    openPicture,
    closePicture: () => setPicture(undefined),
    open(code): void {
      show({ code, takesFocus: true });
      goToPick();
    },
    pick(color): void {
      show(color);
      if (target.isPrivate) return;
      picked.current = color.code;
      attempt(addRecent(color.code));
    },
  };
}
