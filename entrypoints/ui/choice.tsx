import type { JSX } from 'preact';
import { attempt } from './notices.tsx';

interface Props<Value> {
  label: string;
  value: Value;
  options: [value: Value, text: string, lang?: string][];
  onChange: (value: Value) => Promise<void>;
}

/** A setting with several values. If the change can't be stored, it goes back to what is true. */
export function Choice<Value extends string>({ label, value, options, onChange }: Props<Value>): JSX.Element {
  return (
    <label class="choice">
      <b>{label}</b>
      <select
        value={value}
        onChange={async ({ currentTarget }) => {
          if (!(await attempt(onChange(currentTarget.value as Value)))) currentTarget.value = value;
        }}
      >
        {options.map(([option, text, lang]) => (
          <option key={option} value={option} lang={lang}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
