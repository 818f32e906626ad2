import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Detail on request. Its content is made only when it is first opened, which keeps it out of the first paint. */
export function Fold({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const [wasOpened, setOpened] = useState(false);
  return (
    <details onToggle={() => setOpened(true)}>
      <summary>{title}</summary>
      {wasOpened && children}
    </details>
  );
}
