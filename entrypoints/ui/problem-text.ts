import { t } from '../../core/extension/i18n.ts';
import { StoreProblem } from '../../core/extension/user-data/store.ts';
import { FileProblem } from '../../core/palettes/file-problem.ts';

/** Says what went wrong, in the user's language. */
export function problemText(error: unknown): string {
  if (error instanceof StoreProblem) return t(`problem_${error.code}`, error.value);
  if (!(error instanceof FileProblem))
    return t('problem_other', error instanceof Error ? error.message : String(error));
  const cause = t(`problem_${error.code}`, error.value);
  return `${error.line ? t('problemAtLine', String(error.line), cause) : cause} ${t('nothingChanged')}`;
}
