import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../core/extension/i18n.ts';
import { addPalette, removePalette } from '../../core/extension/user-data/edits.ts';
import { writeCsvColors } from '../../core/palettes/csv.ts';
import type { Palette } from '../../core/palettes/palette.ts';
import { readPalette } from '../../core/palettes/read-palette.ts';
import { Card } from '../ui/card.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { IconButton } from '../ui/icon.tsx';
import { attempt, tell } from '../ui/notices.tsx';
import { Swatch } from '../ui/swatch.tsx';
import { download } from './download.ts';

const PREVIEWED = 4;

async function importPalette(file: File): Promise<void> {
  const palette = await readPalette(file);
  await addPalette(palette);
  tell(t('imported', palette.name, palette.colors.length));
}

export function PalettesCard({ palettes }: { palettes: Palette[] }): JSX.Element {
  const actions = useRef<HTMLParagraphElement>(null);

  async function remove(palette: Palette): Promise<void> {
    const removed = await attempt(removePalette(palette.name), t('removed', palette.name), () => addPalette(palette));
    if (removed) actions.current?.querySelector('button')?.focus();
  }

  return (
    <Card title={t('palettes')} hint={t('palettesHint')}>
      {palettes.length > 0 && (
        <ul class="rows">
          {palettes.map((palette) => (
            <li key={palette.name} class="row">
              <Swatch codes={palette.colors.slice(0, PREVIEWED).map(({ hex }) => hex)} size={36} />
              <span class="grow">
                <b class="block">{palette.name}</b>
                <span class="muted small">{t('colorCount', palette.colors.length)}</span>
              </span>
              <IconButton
                icon="download"
                label={t('exportCsv', palette.name)}
                onClick={() => download(`${palette.name}.csv`, 'text/csv', writeCsvColors(palette.colors))}
              />
              <IconButton icon="remove" label={t('remove', palette.name)} onClick={() => remove(palette)} />
            </li>
          ))}
        </ul>
      )}
      <p ref={actions}>
        <FileButton accept=".csv,.tsv,.txt,.json,.gpl" onFile={(file) => attempt(importPalette(file))}>
          {t('importPalette')}
        </FileButton>
      </p>
    </Card>
  );
}
