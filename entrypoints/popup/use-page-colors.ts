import { useRef, useState } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import type { PageColor } from '../../core/extension/page-colors.ts';
import type { Settings } from '../../core/extension/settings.ts';
import { watchTabColors } from '../../core/extension/tab-colors.ts';
import { useSignalEffect } from '../ui/hooks.ts';
import { speak } from '../ui/notices.tsx';
import type { Target } from './target.ts';

export interface PageState {
  state: 'waiting' | 'ready' | 'off' | 'unreachable';
  colors: PageColor[] | undefined;
  /** The id or family whose outlines are on the page. */
  chosen: string | undefined;
  /** Choosing the same again clears the outlines. */
  choose(key: string, colors: PageColor[]): void;
}

export function usePageColors({ id, hostname }: Target, { disabledSites }: Settings): PageState {
  const [heard, setHeard] = useState<{ colors: PageColor[] | undefined }>();
  const [chosen, setChosen] = useState<string>();
  const page = useRef<ReturnType<typeof watchTabColors>>(undefined);
  const isOff = hostname !== undefined && disabledSites.includes(hostname);

  useSignalEffect(
    (signal) => {
      setHeard(id === undefined ? { colors: undefined } : undefined);
      setChosen(undefined);
      if (id !== undefined && !isOff) page.current = watchTabColors(id, (colors) => setHeard({ colors }), signal);
    },
    [isOff],
  );

  return {
    state: isOff ? 'off' : heard?.colors ? 'ready' : heard ? 'unreachable' : 'waiting',
    colors: isOff ? undefined : heard?.colors,
    chosen,
    choose(key, colors): void {
      const clears = key === chosen;
      setChosen(clears ? undefined : key);
      page.current?.show(clears ? [] : colors.map((color) => color.id));
      if (!clears)
        speak(
          t(
            'outlined',
            colors.reduce((sum, { count }) => sum + count, 0),
          ),
        );
    },
  };
}
