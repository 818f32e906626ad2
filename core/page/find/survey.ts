// Walks the page once, bottom up. Summaries are kept, so after a change only the path to it is walked again.
import { lineage, textOf } from '../dom.ts';
import type { Work } from '../slices.ts';
import { combine } from './combine.ts';
import { asHeading, HEADING_LENGTH, type Heading, hintsAtColor, topicOf } from './cues.ts';
import { glance, NOTHING, summarizeControl } from './glance.ts';
import { groupOfOne } from './grouping.ts';
import { INLINE, PAGE_CHROME } from './roles.ts';
import { BARE, type Cell, type Context, type Finds, flatten, type Summary } from './summary.ts';
import type { Find } from './types.ts';

const HINT_REACH = 5;
/** Elements in a heading's block, with its value and a help link. */
const LARGEST_HEADING = 14;
/** Browsers stop nesting parsed markup at 512; scripts can go further. */
const DEEPEST = 1500;
const ELEMENTS_PER_STEP = 32;

export interface Survey {
  run(): Work<Find[]>;
  /** Marks a node as changed. Call it between runs. */
  forget(node: Node): void;
}

const isWords = (node: Node | null): boolean =>
  node instanceof Text && /\S/.test(node.length > 500 ? node.substringData(0, 500) : node.data);

/** The context inside an element: what it inherits, and what its own class, id and name add. */
function enter(
  element: Element,
  tag: string,
  heading: Heading | undefined,
  hintReach: number,
  quiet: boolean,
): Context {
  const name = element.getAttribute('aria-label');
  const hinted =
    hintsAtColor(`${element.getAttribute('class')} ${element.id} ${tag}`) || (name && topicOf(name) === 'color');
  return { heading, hintReach: hinted ? HINT_REACH : Math.max(0, hintReach - 1), quiet: quiet || PAGE_CHROME.has(tag) };
}

const sameContext = (a: Context, b: Context): boolean =>
  a.heading?.text === b.heading?.text && a.hintReach === b.hintReach && a.quiet === b.quiet;

/** "Colour" followed by a lone "Sagebrush" is one heading. */
function withValue(heading: Heading, next: Element): Heading {
  const lone =
    next.nextElementSibling?.localName !== next.localName || next.nextElementSibling.className !== next.className;
  const value = lone && heading.about === 'color' && !/:\s*\S/.test(heading.text) && textOf(next, HEADING_LENGTH);
  return value ? { about: 'color', text: `${heading.text.replace(/\s*:$/, '')}: ${value}` } : heading;
}

export function createSurvey(root: Element, onShadowRoot: (root: ShadowRoot) => void): Survey {
  const kept = new WeakMap<Element, { context: Context; summary: Summary }>();
  let visited = 0;

  function* walk(element: Element, tag: string, context: Context, depth: number): Work<Summary> {
    const worded = isWords(element.firstChild) || (element.firstElementChild !== null && isWords(element.lastChild));
    const isPassage = worded || /^h[1-4]$/.test(tag);
    const finds: Finds = isPassage && !context.quiet ? [{ kind: 'passage', container: element }] : [];
    const cells: Cell[] = [];
    const total: Summary = { size: 1, heading: worded ? asHeading(textOf(element, HEADING_LENGTH + 1)) : undefined };
    let { heading, hintReach } = context;
    heading = total.heading ?? heading;

    for (const parent of element.shadowRoot ? [element.shadowRoot, element] : [element]) {
      for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
        const childTag = child.localName;
        const inner = enter(child, childTag, heading, hintReach, context.quiet || (isPassage && INLINE.has(childTag)));
        const before = kept.get(child);
        let summary = before && sameContext(before.context, inner) ? before.summary : undefined;
        if (!summary) {
          if (child.shadowRoot) onShadowRoot(child.shadowRoot);
          summary =
            glance(child, childTag, inner) ??
            (depth < DEEPEST ? yield* walk(child, childTag, inner, depth + 1) : NOTHING);
          if (summary.size > 1 || summary.finds) kept.set(child, { context: inner, summary });
        }
        total.size += summary.size;
        if (summary.finds) finds.push(summary.finds);
        if (summary.cell && !(summary.heading && summary.cell.rank === BARE)) cells.push(summary.cell);
        if (summary.heading) heading = total.heading = summary.heading;
        else if (summary.crowded) {
          // A heading belongs to the first group after it. Later ones, such as a row of limited editions, get a hint.
          if (heading?.about === 'color') hintReach = HINT_REACH;
          [heading, total.heading, total.crowded] = [undefined, undefined, true];
        } else if (total.heading && summary.cell?.rank === BARE)
          heading = total.heading = withValue(total.heading, child);
        if (++visited % ELEMENTS_PER_STEP === 0) yield;
      }
    }

    const summary = combine(element, cells, total, context);
    if (summary.finds) finds.push(summary.finds);
    const hasRow = (find: Find): boolean =>
      find.kind === 'group' && find.options.length > 1 && find.options[0]?.control.localName !== 'img';
    if (
      tag === 'a' &&
      !flatten(finds).some(
        (find) => hasRow(find) || (find.kind === 'group' && find.cue !== 'none' && find.options.length > 1),
      )
    )
      return summarizeControl(element, context);
    if (finds.length) summary.finds = finds;
    // A heading's block is small, and has at most a help link after the heading. One that follows an option is its caption.
    const isCaption =
      summary.cell &&
      summary.cell.rank > BARE &&
      summary.cell.face !== summary.cell.control &&
      !cells.some((cell) => cell.context.heading === total.heading) &&
      summary.cell.control.localName !== 'button';
    if (total.heading && total.size <= LARGEST_HEADING && !total.crowded && cells.length < 4 && !isCaption)
      return { ...summary, heading: total.heading, crowded: false };
    return summary;
  }

  return {
    *run(): Work<Find[]> {
      const context = enter(root, root.localName, undefined, 0, false);
      if (root.shadowRoot) onShadowRoot(root.shadowRoot);
      const { finds = [], cell } =
        glance(root, root.localName, context) ?? (yield* walk(root, root.localName, context, 0));
      return flatten([finds, cell ? groupOfOne(cell) : []]);
    },
    forget(node: Node): void {
      for (const element of lineage(node instanceof ShadowRoot ? node.host : node)) kept.delete(element);
    },
  };
}
