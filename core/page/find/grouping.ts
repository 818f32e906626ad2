import { EVIDENCE_LIMITS } from '../../reading/limits.ts';
import { cueFor, type Surroundings } from './cues.ts';
import type { Group, Option } from './types.ts';

/** A subtree that holds one possible option. It grows outwards until it meets others like it. */
export interface Cell extends Option {
  /** A control outranks a mark (a picture or a dot), which outranks a bare element. */
  rank: typeof BARE | typeof MARK | typeof CONTROL;
  /** The outermost element that is this option's alone and has no heading in it. */
  wrapper: Element;
  around: Surroundings;
}

export const BARE = 0;
export const MARK = 1;
export const CONTROL = 2;

/** Selected options often differ in class, and even in tag, so likeness is judged loosely. */
function likeness({ control, rank, wrapper }: Cell): string {
  if (rank === BARE) return `${wrapper.localName}.${wrapper.classList[0]}`;
  return control instanceof HTMLInputElement
    ? `${control.type} ${control.name.replace(/\d+/g, '')}`
    : `${rank}${wrapper.localName}`;
}

/** Splits sibling cells into sets of two or more that are alike, and the rest. */
export function sortByLikeness(cells: Cell[]): { sets: Cell[][]; loners: Cell[] } {
  if (cells.length < 2) return { sets: [], loners: cells };
  const byLikeness = new Map<string, Cell[]>();
  for (const cell of cells) {
    const key = likeness(cell);
    const set = byLikeness.get(key);
    if (set) set.push(cell);
    else byLikeness.set(key, [cell]);
  }
  const all = [...byLikeness.values()];
  return { sets: all.filter((set) => set.length > 1), loners: all.filter((set) => set.length === 1).flat() };
}

const isWordyLink = ({ control, wrapper }: Cell): boolean =>
  control.localName === 'a' &&
  !control.hasAttribute('role') &&
  /\S/.test(wrapper.textContent ?? '') &&
  !wrapper.querySelector('img,[style]');

/** Makes groups of like cells, unless a glance shows that they are a menu or some other choice. */
export function groupsOf(container: Element, cells: Cell[]): Group[] {
  const [first] = cells;
  if (!first) return [];
  const { around } = first;
  const prompted = around.hinted || around.heading?.about === 'color';
  if (!prompted && cells.slice(0, 3).every(isWordyLink) && !container.hasAttribute('aria-label')) return [];
  const context = cueFor(container, first.control, around);
  const stated = cells.some(({ control, face }) => control.hasAttribute(STATED) || face.hasAttribute(STATED));
  if (!stated && (!context || (cells.length === 1 && context.cue === 'none'))) return [];

  const groups: Group[] = [];
  for (let start = 0; start < cells.length; start += EVIDENCE_LIMITS.optionsPerPicker) {
    const options = cells
      .slice(start, start + EVIDENCE_LIMITS.optionsPerPicker)
      .map(({ control, face }) => ({ control, face }));
    groups.push({ kind: 'group', container, options, cue: context?.cue ?? 'none', heading: context?.heading ?? '' });
  }
  return groups;
}

export const STATED = 'data-plainhue-color';

/** One option alone counts only where something says that it is a colour. */
export function groupOfOne(cell: Cell): Group[] {
  const { around, control, rank } = cell;
  const prompted = around.heading?.about === 'color' || (around.hinted && rank > BARE);
  if (!prompted && !control.hasAttribute(STATED) && !(control instanceof HTMLInputElement)) return [];
  return groupsOf(cell.wrapper.parentElement ?? cell.wrapper, [cell]);
}

/** Lists of countries or years are long, and never colours unless they say so. */
const LONGEST_UNPROMPTED_SELECT = 40;

export function groupsOfSelect(select: HTMLSelectElement, around: Surroundings): Group[] {
  const cell = (option: Element): Cell => ({ control: option, face: option, wrapper: option, rank: CONTROL, around });
  if (select.length > LONGEST_UNPROMPTED_SELECT && (cueFor(select, select, around)?.cue ?? 'none') === 'none')
    return [];
  return groupsOf(select, Array.from(select.options, cell));
}
