import type { JSX } from 'preact';
import { formatColor } from '../../core/colour/format.ts';
import { t } from '../../core/extension/i18n.ts';
import { IconButton } from '../ui/icon.tsx';
import { attempt } from '../ui/notices.tsx';

const FORMATS = [
  ['Hex', 'hex'],
  ['RGB', 'rgb'],
  ['HSL', 'hsl'],
  ['OKLCH', 'oklch'],
] as const;

export function Codes({ code }: { code: string }): JSX.Element {
  return (
    <ul class="codes">
      {FORMATS.map(([name, format]) => {
        const value = formatColor(code, format);
        const copy = (): Promise<boolean> => attempt(navigator.clipboard.writeText(value), t('copied', value));
        return (
          <li key={format} class="row">
            <span class="muted small">{name}</span>
            <code class="grow">{value}</code>
            <IconButton icon="copy" label={t('copy', name)} onClick={copy} />
          </li>
        );
      })}
    </ul>
  );
}
