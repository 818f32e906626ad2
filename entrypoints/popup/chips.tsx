import type { JSX } from 'preact';
import { Swatch } from '../ui/swatch.tsx';
import { useWords } from '../ui/words.tsx';
import type { Picking, Shown } from './use-picking.ts';

/** A few colours, each with its phrase. Choosing one shows its answer. */
export function Chips({ colors, picking }: { colors: (Shown & { extra?: string })[]; picking: Picking }): JSX.Element {
  const { lang, phrase } = useWords();
  return (
    <ul class="chips">
      {colors.map(({ extra, ...color }) => (
        <li key={color.code}>
          <button type="button" title={color.code} onClick={() => picking.show({ ...color, takesFocus: true })}>
            <Swatch codes={[color.code]} size={18} />
            <span lang={lang}>{color.phrase ?? phrase(color.code)}</span>
            {extra && <span class="muted">{extra}</span>}
          </button>
        </li>
      ))}
    </ul>
  );
}
