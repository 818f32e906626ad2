import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { attempt } from './notices.tsx';

interface Props {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => Promise<void>;
}

/** A setting that is on or off. If the change can't be stored, the box goes back to what is true. */
export function Toggle({ label, hint, checked, onChange }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="toggle">
      <input
        id={id}
        type="checkbox"
        checked={checked}
        aria-describedby={hint && `${id}-hint`}
        onChange={async ({ currentTarget }) => {
          if (!(await attempt(onChange(currentTarget.checked)))) currentTarget.checked = checked;
        }}
      />
      <label for={id}>{label}</label>
      {hint && (
        <p id={`${id}-hint`} class="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}
