/** The parent element, stepping out of a shadow root to its host. */
function parentOf(node: Node): Element | null {
  // Through the prototype, since a form's field hides any property of the same name, and this one would loop.
  const parent: unknown = Reflect.get(Node.prototype, 'parentNode', node);
  return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
}

/** The node's own element and then its ancestors, across shadow roots. */
export function* lineage(node: Node): Generator<Element> {
  for (let element = node instanceof Element ? node : parentOf(node); element; element = parentOf(element))
    yield element;
}

/** Those of the elements that are still on the page, and are not a child of another. */
export const outermostOf = (elements: Set<Element>): Element[] =>
  [...elements].filter((element) => element.isConnected && !elements.has(element.parentElement as Element));

export function languageOf(element: Element): string {
  const stated = element.closest('[lang]')?.getAttribute('lang');
  if (stated) return stated.slice(0, 35);
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? languageOf(root.host) : '';
}

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

const SILENT = new Set(['script', 'style', 'template', 'noscript', 'select', 'desc']);

/** The words inside a node, with a space between elements. Stops early, so a huge subtree costs no more than a small one. */
export function textOf(node: Node, maxLength: number, leaveOut?: (element: Element) => string | undefined): string {
  let text = '';
  let nodesLeft = 120;
  const visit = (parent: Node): void => {
    for (
      let child = parent.firstChild;
      child && nodesLeft-- > 0 && text.length <= maxLength;
      child = child.nextSibling
    ) {
      if (child instanceof Text)
        text += (child.length > 4000 ? child.substringData(0, 4000) : child.data).replace(/\s+/g, ' ');
      else if (child instanceof Element && !SILENT.has(child.localName)) {
        const standIn = leaveOut?.(child);
        if (!text.endsWith(' ')) text += ' ';
        if (standIn === undefined) visit(child);
        else text += standIn;
        if (!text.endsWith(' ')) text += ' ';
      }
    }
  };
  visit(node);
  return squeeze(text).slice(0, maxLength);
}

/** The text of the elements that an attribute such as `aria-labelledby` points to. */
export function referencedText(element: Element, attribute: string, maxLength: number, except = /^$/): string {
  const ids = element.getAttribute(attribute);
  const root = element.getRootNode();
  if (!ids || !(root instanceof Document || root instanceof ShadowRoot)) return '';
  const targets = ids.split(/\s+/, 8).flatMap((id) => (except.test(id) ? [] : (root.getElementById(id) ?? [])));
  return squeeze(targets.map((target) => textOf(target, maxLength)).join(' ')).slice(0, maxLength);
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp, { once: true });
}
