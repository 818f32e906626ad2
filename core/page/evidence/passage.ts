import { EVIDENCE_LIMITS } from '../../reading/limits.ts';
import { IGNORED, INLINE } from '../find/roles.ts';

/** A run of text, with the nodes that it came from, so that an offset can be turned back into a range. */
export interface Run {
  text: string;
  pieces: { node: Text; start: number }[];
}

const { textLength } = EVIDENCE_LIMITS;
const DEEPEST_INLINE = 8;

/** An element's own running text: its text nodes, and those of inline elements in it. */
export function runOf(container: Element): Run {
  const run: Run = { text: '', pieces: [] };
  const visit = (parent: Element, depth: number): void => {
    for (let node = parent.firstChild; node && run.text.length < textLength; node = node.nextSibling) {
      if (node instanceof Text) {
        run.pieces.push({ node, start: run.text.length });
        run.text += node.substringData(0, textLength - run.text.length);
      } else if (node instanceof Element) {
        const inline = INLINE.has(node.localName) && depth < DEEPEST_INLINE && !node.hasAttribute(IGNORED);
        if (inline) visit(node, depth + 1);
        else run.text += '\n';
      }
    }
  };
  visit(container, 0);
  // A word cut short by the limit could read as another: "tan" for "tandem".
  if (run.text.length >= textLength) run.text = run.text.slice(0, Math.max(0, run.text.lastIndexOf(' ', textLength)));
  return run;
}

/** Static, because the browser must update every live range on each change to the page. */
export function rangeIn({ pieces }: Run, start: number, end: number): StaticRange | undefined {
  const first = pieces.findLast((piece) => piece.start <= start);
  const last = pieces.findLast((piece) => piece.start < end);
  if (!first || !last) return undefined;
  return new StaticRange({
    startContainer: first.node,
    startOffset: start - first.start,
    endContainer: last.node,
    endOffset: end - last.start,
  });
}
