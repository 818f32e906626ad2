// Walks the page once, bottom up. Each element's summary is kept, so after a change only the path to it is walked again.
import { parentOf, textOf } from '../dom.ts';
import type { Work } from '../slices.ts';
import { asHeading, HEADING_LENGTH, type Heading, hintsAtColor, type Surroundings, topicOf } from './cues.ts';
import {
  BARE,
  type Cell,
  CONTROL,
  groupOfOne,
  groupsOf,
  groupsOfSelect,
  MARK,
  STATED,
  sortByLikeness,
} from './grouping.ts';
import { INLINE, isControl, isMark, isToggle, PAGE_CHROME, SKIPPED } from './roles.ts';
import type { Find } from './types.ts';

type Finds = (Find | Finds)[];

interface Summary {
  size: number;
  finds?: Finds;
  /** The one option that the subtree could be. */
  cell?: Cell;
  /** It holds several options, so neither it nor any ancestor is one. */
  crowded?: boolean;
  /** A heading in it that still waits for its options. */
  heading?: Heading;
}

interface Context {
  heading: Heading | undefined;
  /** How many more levels down a hint in a class or id counts. */
  hintReach: number;
  /** Text here is already part of a passage, or is no product text. */
  quiet: boolean;
}

const HINT_REACH = 5;
/** Elements in one option; the wordiest real ones have about twenty. */
const LARGEST_CELL = 30;
/** Elements in a heading's block, with its value and a help link. */
const LARGEST_HEADING = 14;
/** Browsers stop nesting parsed markup at 512; scripts can go further. */
const DEEPEST = 1500;
const NOTHING: Summary = { size: 1 };

export interface Survey {
  run(): Work<Find[]>;
  /** Marks a node as changed. Call it between runs. */
  forget(node: Node): void;
}

const aroundOf = ({ heading, hintReach }: Context): Surroundings => ({ heading, hinted: hintReach > 0 });

const cellOf = (element: Element, rank: Cell['rank'], context: Context): Cell => ({
  control: element,
  face: element,
  wrapper: element,
  rank,
  around: aroundOf(context),
});

const isWords = (node: Node | null): node is Text =>
  node instanceof Text && /\S/.test(node.length > 500 ? node.substringData(0, 500) : node.data);

function summarizeControl(element: Element, context: Context): Summary {
  const cell = cellOf(element, CONTROL, context);
  if (isToggle(element)) return { size: 1, cell };
  // An accordion's button is the heading of what it opens.
  const heading =
    element.localName === 'a' && !element.hasAttribute('role')
      ? undefined
      : asHeading(textOf(element, HEADING_LENGTH + 1));
  return { size: 1, cell, heading };
}

/** A label stands for its radio, wherever that is. */
function summarizeLabel(label: HTMLLabelElement, input: HTMLInputElement, context: Context): Summary {
  return { size: 1, cell: { ...cellOf(label, CONTROL, context), control: input } };
}

/** A link round a whole listing card may have a row of dots inside. */
const mayBeCard = (link: Element): boolean =>
  link.childElementCount > 0 && link.getElementsByTagName('*').length > 5 && link.querySelector('img') !== null;

/** Decides what an element is from what its children are. */
function combine(
  element: Element,
  tag: string,
  size: number,
  children: Cell[],
  crowded: boolean,
  context: Context,
): Summary {
  // A radio and its label are met separately; the label's cell is the one to keep.
  const labelled = new Set(children.filter((cell) => cell.control !== cell.face).map((cell) => cell.control));
  const cells = children.filter((cell) => !(cell.face === cell.control && labelled.has(cell.control)));
  const top = cells.reduce<number>((rank, cell) => Math.max(rank, cell.rank), BARE);
  const leaders = cells.filter((cell) => cell.rank === top);
  const prompted =
    context.hintReach > 0 || cells.some((cell) => cell.around.hinted || cell.around.heading?.about === 'color');
  const { sets, loners } = sortByLikeness(prompted ? cells : cells.filter((cell) => cell.rank > BARE));
  const small = !crowded && size <= LARGEST_CELL;
  const marked = small && top < CONTROL && isMark(element, tag);
  // Two or three bare pieces of a list item or a named chip are its tones or its caption, not options.
  const rows = sets.filter(
    (set) =>
      set.length > 3 ||
      set[0]?.rank === CONTROL ||
      !(small && (top > (set[0]?.rank ?? 0) || isOneThing(element, tag, set))),
  );

  if (small && !rows.length && (leaders.length < 2 || top < CONTROL)) {
    const [leader] = leaders;
    if (!leader || (top === BARE && (marked || leaders.length > 1)))
      return { size, cell: cellOf(element, marked ? MARK : BARE, context) };
    // The wrapper stops short of a heading: it belongs to the picker, not to the option.
    if (leader.around.heading !== context.heading && leader.around.heading)
      return { size, crowded: top > BARE, finds: loners.map(groupOfOne) };
    const control = top === BARE ? element : leader.control;
    return { size, cell: { ...leader, control, face: element, wrapper: element } };
  }
  const strays = loners.filter((cell) => cell.rank > BARE);
  // The selected option is often a span among links.
  const [row] = rows;
  const odd =
    rows.length === 1 && strays.length === 1 && strays[0]?.wrapper.classList[0] === row?.[0]?.wrapper.classList[0];
  if (row && odd)
    return {
      size,
      crowded: true,
      finds: groupsOf(
        element,
        cells.filter((cell) => row.includes(cell) || cell === strays[0]),
      ),
    };
  return { size, crowded: true, finds: [rows.map((set) => groupsOf(element, set)), strays.map(groupOfOne)] };
}

function isOneThing(element: Element, tag: string, pieces: Cell[]): boolean {
  const named = (candidate: Element): boolean =>
    ['title', 'aria-label', 'alt', 'data-value'].some((name) => candidate.getAttribute(name));
  if (pieces.some(({ control }) => named(control))) return false;
  return (
    (tag === 'li' && pieces.length < 3) ||
    named(element) ||
    pieces.some(({ rank, wrapper }) => rank === BARE && asHeading(textOf(wrapper, HEADING_LENGTH)))
  );
}

function flatten(finds: Finds, into: Find[]): Find[] {
  for (const find of finds) Array.isArray(find) ? flatten(find, into) : into.push(find);
  return into;
}

export function createSurvey(root: Element, onShadowRoot: (root: ShadowRoot) => void): Survey {
  const kept = new WeakMap<Element, { context: Context; summary: Summary }>();

  /** Whatever needs no walk. Undefined means that the children must be visited. */
  function glance(element: Element, tag: string, context: Context): Summary | undefined {
    if (SKIPPED.has(tag)) return NOTHING;
    if (tag === 'svg') return { size: 1, cell: cellOf(element, BARE, context) };
    if (element.hasAttribute('data-plainhue-ignore') || element.getAttribute('contenteditable')?.match(/^(?!false)/))
      return NOTHING;
    if (element instanceof HTMLSelectElement)
      return { size: 1, crowded: true, finds: groupsOfSelect(element, aroundOf(context)) };
    if (element instanceof HTMLLabelElement && isToggle(element.control))
      return summarizeLabel(element, element.control, context);
    if (element.hasAttribute(STATED) && !element.querySelector('a,button,input'))
      return { size: 1, cell: cellOf(element, CONTROL, context) };
    if (!isControl(element, tag)) return undefined;
    if (element.shadowRoot) onShadowRoot(element.shadowRoot);
    if (tag === 'a' && mayBeCard(element)) return undefined;
    return summarizeControl(element, context);
  }

  function* walk(element: Element, tag: string, outer: Context, depth: number): Work<Summary> {
    const worded = isWords(element.firstChild) || (element.firstElementChild !== null && isWords(element.lastChild));
    const titled = /^h[1-4]$/.test(tag);
    const finds: Finds = (worded || titled) && !outer.quiet ? [{ kind: 'passage', container: element }] : [];
    const ownHeading = worded ? asHeading(textOf(element, HEADING_LENGTH + 1)) : undefined;
    const context = { ...outer, heading: ownHeading ?? outer.heading, quiet: outer.quiet || PAGE_CHROME.has(tag) };
    const inline = { ...context, quiet: context.quiet || worded || titled };
    const cells: Cell[] = [];
    let size = 1;
    let crowded = false;
    let waiting = ownHeading;

    if (element.shadowRoot) onShadowRoot(element.shadowRoot);
    for (const parent of element.shadowRoot ? [element.shadowRoot, element] : [element]) {
      for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
        const childTag = child.localName;
        const given = enter(child, { ...(INLINE.has(childTag) ? inline : context), heading: context.heading });
        const summary =
          recall(child, given) ??
          glance(child, childTag, given) ??
          (depth < DEEPEST ? yield* walk(child, childTag, given, depth + 1) : NOTHING);
        if (child.firstElementChild || summary.finds) kept.set(child, { context: given, summary });
        size += summary.size;
        crowded ||= summary.crowded === true;
        if (summary.finds) finds.push(summary.finds);
        if (summary.cell) cells.push(summary.cell);
        if (summary.heading) waiting = context.heading = summary.heading;
        else if (summary.crowded && context.heading) {
          // A heading belongs to the first group after it. Later ones, such as a row of limited editions, get a hint.
          if (context.heading.about === 'color') context.hintReach = HINT_REACH;
          waiting = context.heading = undefined;
        } else if (
          waiting?.about === 'color' &&
          summary.cell?.rank === BARE &&
          summary.size < 4 &&
          !waiting.text.match(/:\s*\S/)
        ) {
          const value = textOf(child, HEADING_LENGTH);
          if (value && child.localName !== cells.at(-2)?.wrapper.localName)
            waiting = context.heading = { about: 'color', text: `${waiting.text.replace(/\s*:$/, '')}: ${value}` };
        }
        if (++visited % 32 === 0) yield;
      }
    }

    const summary = combine(element, tag, size, cells, crowded, outer);
    if (
      tag === 'a' &&
      !flatten(summary.finds ?? [], flatten(finds, [])).some((find) => find.kind === 'group' && find.options.length > 1)
    )
      return summarizeControl(element, outer);
    if (summary.finds) finds.push(summary.finds);
    if (finds.length) summary.finds = finds;
    if (waiting && size <= LARGEST_HEADING && !crowded) {
      summary.heading = waiting;
      summary.crowded = false;
    }
    return summary;
  }
  let visited = 0;

  /** Adds what an element's own class, id and name say to the context that it inherits. */
  function enter(element: Element, context: Context): Context {
    const name = element.getAttribute('aria-label');
    const hinted =
      hintsAtColor(`${element.getAttribute('class')} ${element.id} ${element.localName}`) ||
      (name && topicOf(name) === 'color');
    context.hintReach = hinted ? HINT_REACH : Math.max(0, context.hintReach - 1);
    return context;
  }

  function recall(element: Element, context: Context): Summary | undefined {
    const before = kept.get(element);
    if (!before) return undefined;
    const { heading, hintReach, quiet } = before.context;
    return heading?.text === context.heading?.text && hintReach === context.hintReach && quiet === context.quiet
      ? before.summary
      : undefined;
  }

  return {
    *run(): Work<Find[]> {
      const context = enter(root, { heading: undefined, hintReach: 0, quiet: false });
      const { finds = [], cell } =
        glance(root, root.localName, context) ?? (yield* walk(root, root.localName, context, 0));
      return flatten([finds, cell ? groupOfOne(cell) : []], []);
    },
    forget(node: Node): void {
      const start = node instanceof ShadowRoot ? node.host : node;
      for (let element = start instanceof Element ? start : parentOf(start); element; element = parentOf(element))
        kept.delete(element);
    },
  };
}
