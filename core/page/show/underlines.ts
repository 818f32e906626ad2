import { onAbort } from '../dom.ts';
import { addStyles } from './styles.ts';

const NAME = 'plainhue';
const CSS_TEXT = `::highlight(${NAME}){text-decoration:underline dotted;text-underline-offset:3px}`;

export interface Underlines {
  add(range: AbstractRange): void;
  delete(range: AbstractRange): void;
}

/** Marks colour words without touching the page's text nodes. Where highlights are missing, hover still works. */
export function createUnderlines(signal: AbortSignal): Underlines {
  const styled = new WeakSet<Node>();
  const ours = new Set<AbstractRange>();
  const highlights = CSS.highlights as HighlightRegistry | undefined;
  const remove = (range: AbstractRange): void => {
    if (ours.delete(range)) highlights?.get(NAME)?.delete(range);
  };
  onAbort(signal, () => {
    ours.forEach(remove);
    if (highlights?.get(NAME)?.size === 0) highlights.delete(NAME);
  });
  return {
    delete: remove,
    add(range: AbstractRange): void {
      if (!highlights) return;
      const root = range.startContainer.getRootNode();
      if (!styled.has(root) && (root instanceof Document || root instanceof ShadowRoot)) {
        styled.add(root);
        const unstyle = addStyles(root, CSS_TEXT);
        // A shadow root is not held on to: its rule does nothing once the ranges are gone.
        if (root instanceof Document) onAbort(signal, unstyle);
      }
      // Several widgets on one page share the highlight.
      if (!highlights.has(NAME)) highlights.set(NAME, new Highlight());
      highlights.get(NAME)?.add(range);
      ours.add(range);
    },
  };
}
