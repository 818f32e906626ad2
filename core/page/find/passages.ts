// Which running text to read: the product's title and description at once, and anything else when it is pointed at.
import { lineage } from '../dom.ts';
import { INLINE, isIgnored } from './roles.ts';
import type { Passage } from './types.ts';

const DESCRIPTION = '[itemprop=description],[class*=escription],[id*=escription]';
const PRODUCT_TEXT = `h1,p,dd,${DESCRIPTION},:is(${DESCRIPTION}) :is(li,td,div)`;
const NOT_PRODUCT_TEXT = `nav,footer,button,label,select,textarea,[contenteditable]:not([contenteditable=false])`;
/** Product text comes soon after the title; then come reviews and small print. */
const MOST_AT_ONCE = 40;

export interface Passages {
  /** The passages to be read. One whose text has changed is a new object. */
  list(touched: Set<Node>, grown: boolean): Passage[];
  /** Takes in the text round an element, and says whether that was news. */
  add(element: Element): boolean;
}

const hasText = (element: Element): boolean =>
  /\S/.test(element.firstChild?.nodeValue?.slice(0, 500) ?? '') ||
  INLINE.has(element.firstElementChild?.localName ?? '');

export function createPassages(root: Element): Passages {
  const passages = new Map<Element, Passage>();

  function take(container: Element): boolean {
    if (
      passages.has(container) ||
      INLINE.has(container.localName) ||
      !hasText(container) ||
      container.closest(NOT_PRODUCT_TEXT) ||
      isIgnored(container)
    )
      return false;
    passages.set(container, { kind: 'passage', container });
    return true;
  }

  function takeProductText(): void {
    const found = root.querySelectorAll(PRODUCT_TEXT);
    const title = Math.max(0, Array.prototype.indexOf.call(found, root.querySelector('h1')));
    for (let index = title; index < Math.min(found.length, title + MOST_AT_ONCE); index++)
      take(found[index] as Element);
  }

  return {
    list(touched, grown): Passage[] {
      for (const node of touched)
        for (const container of lineage(node)) {
          if (passages.delete(container)) take(container);
          if (!INLINE.has(container.localName)) break;
        }
      for (const container of passages.keys()) if (!container.isConnected) passages.delete(container);
      if (grown) takeProductText();
      return [...passages.values()];
    },
    add(element): boolean {
      for (const container of lineage(element)) if (!INLINE.has(container.localName)) return take(container);
      return false;
    },
  };
}
