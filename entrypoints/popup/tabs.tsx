import type { JSX } from 'preact';

export interface Tab<Id> {
  id: Id;
  label: string;
  count?: number;
}

interface Props<Id> {
  tabs: Tab<Id>[];
  current: Id;
  onChange: (id: Id) => void;
}

export function Tabs<Id extends string>({ tabs, current, onChange }: Props<Id>): JSX.Element {
  function onKeyDown({ key }: KeyboardEvent): void {
    const at = tabs.findIndex(({ id }) => id === current);
    const places: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 };
    const next = key in places ? tabs.at(places[key] ?? 0) : undefined;
    if (!next) return;
    onChange(next.id);
    document.getElementById(`tab-${next.id}`)?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label="Plainhue" onKeyDown={onKeyDown}>
      {tabs.map(({ id, label, count }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === current}
          aria-controls="panel"
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChange(id)}
        >
          {label} {count ? <span class="count">{count}</span> : undefined}
        </button>
      ))}
    </div>
  );
}
