import type { JSX } from 'preact';
import { t } from '../../core/extension/i18n.ts';
import { closeness } from '../../core/extension/naming/comparison.ts';
import type { UserData } from '../../core/extension/user-data/records.ts';
import { useResult } from '../ui/hooks.ts';
import { Swatch } from '../ui/swatch.tsx';

const ROW_HEIGHT = 28;

/** The lists load only after the popup's first paint, so that they can't hold it up. */
const afterPaint = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function howClose(distance: number, exact: boolean): string {
  const level = closeness(distance);
  // After "Close to", the comparison's "Clearly different" would read as a contradiction.
  return t(exact ? 'closeness_exact' : level === 'near' ? 'roughMatch' : `closeness_${level}`);
}

/** The nearest name in each chosen list and palette, and any saved colour that is close. */
export function CloseNames({ code, data }: { code: string; data: UserData }): JSX.Element | null {
  const { settings, palettes, saved } = data;
  const matches = useResult(async () => {
    await afterPaint();
    return (await import('../../core/extension/naming/close-names.ts')).closeNames(code, data);
  }, [code, settings.lists.join(), palettes, JSON.stringify(saved)]);
  const expected = matches?.length ?? settings.lists.length + palettes.length;
  if (!expected) return null;
  return (
    // The room is kept while the lists load, so that nothing below jumps.
    <ul class="names" aria-label={t('closeNames')} style={{ minHeight: `${expected * ROW_HEIGHT}px` }}>
      {matches?.map(({ name, hex, distance, exact, kind, from }) => (
        <li key={`${kind} ${from}`} class="row" title={from}>
          <Swatch codes={[hex]} size={18} />
          <span class="grow">
            {!exact && <span class="muted">{t(closeness(distance) === 'different' ? 'nearestIs' : 'closeTo')} </span>}
            <b>{name}</b>
            {kind !== 'list' && <span class="muted"> ({kind === 'saved' ? t('fromSaved') : from})</span>}
          </span>
          <span class="muted small">{howClose(distance, exact)}</span>
        </li>
      ))}
    </ul>
  );
}
