import { onAbort } from '../dom.ts';
import { addStyles } from './styles.ts';

const NAME = 'plainhue';
/** One rule for each tag, as it is met: a rule for all elements would make the browser restyle the whole page. */
const ruleFor = (tag: string): string =>
  `${CSS.escape(tag)}::highlight(${NAME}){text-decoration:underline dotted;text-underline-offset:3px}`;

export interface Underlines {
  add(range: AbstractRange): void;
  delete(range: AbstractRange): void;
}

/** Marks colour words without touching the page's text nodes. Where highlights are missing, hover still works. */
export function createUnderlines(signal: AbortSignal): Underlines {
  const styled = new WeakMap<Node, Set<string>>();
  const ours = new Set<AbstractRange>();
  const highlights = CSS.highlights as HighlightRegistry | undefined;
  const remove = (range: AbstractRange): void => {
    if (ours.delete(range)) highlights?.get(NAME)?.delete(range);
  };
  function style(text: Node): void {
    const root = text.getRootNode();
    const tags = styled.get(root) ?? new Set();
    const tag = text.parentElement?.localName;
    if (!tag || tags.has(tag) || !(root instanceof Document || root instanceof ShadowRoot)) return;
    styled.set(root, tags.add(tag));
    const unstyle = addStyles(root, ruleFor(tag));
    // A shadow root is not held on to: its rule does nothing once the ranges are gone.
    if (root instanceof Document) onAbort(signal, unstyle);
  }
  onAbort(signal, () => {
    ours.forEach(remove);
    if (highlights?.get(NAME)?.size === 0) highlights.delete(NAME);
  });
  return {
    delete: remove,
    add(range: AbstractRange): void {
      if (!highlights) return;
      style(range.startContainer);
      style(range.endContainer);
      // Several widgets on one page share the highlight.
      if (!highlights.has(NAME)) highlights.set(NAME, new Highlight());
      highlights.get(NAME)?.add(range);
      ours.add(range);
    },
  };
}
