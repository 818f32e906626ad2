import type { Changes } from '../changes.ts';
import { lineage } from '../dom.ts';
import type { Work } from '../slices.ts';
import { createPassages } from './passages.ts';
import { createScout } from './scout.ts';
import { isSmall, looksLikeShop } from './shop-signs.ts';
import { createSurvey } from './survey.ts';
import type { Group, Passage } from './types.ts';

export interface Finder {
  /** Whether the page, so far, looks like a shop. */
  readonly isShop: boolean;
  /** Whether it has been searched at all. */
  readonly isAwake: boolean;
  /** The page's groups after these changes, or undefined for a large page that sells nothing. */
  groups(changes: Changes): Work<Group[] | undefined>;
  passages(changes: Changes): Passage[];
  /** Looks closer where the user is, in case the search missed something. Says whether another pass is due. */
  attend(element: Element): boolean;
}

interface FinderEvents {
  /** The page has turned out to be worth searching. */
  onWake(): void;
  /** An element has a shadow root, or may come to have one. */
  onHost(element: Element): void;
}

const WORTH_ATTENDING = 'button,label,input,img,li,[role],[tabindex],[title]';

export function createFinder(root: Element, knownShop: boolean, { onWake, onHost }: FinderEvents): Finder {
  const scout = createScout((lead) => leads.add(lead), onHost);
  const survey = createSurvey(root, scout.warmth, onHost);
  const passages = createPassages(root);
  /** The survey may be under way when a lead is found, so it hears of them between runs. */
  const leads = new Set<Element>();
  let isShop = knownShop;
  let awake = false;
  let textTaken = false;

  return {
    get isShop(): boolean {
      return isShop;
    },
    get isAwake(): boolean {
      return awake;
    },
    *groups({ added, touched }: Changes): Work<Group[] | undefined> {
      const outermost = [...added].filter(
        (element) => element.isConnected && !added.has(element.parentElement as Element),
      );
      isShop ||= outermost.some(looksLikeShop);
      if (!awake && !isShop && !isSmall(root)) return undefined;
      if (!awake && isShop) onWake();
      for (const scope of awake ? outermost : [root]) yield* scout.search(scope);
      awake = true;
      for (const node of touched) {
        const element = node instanceof Element ? node : node.parentElement;
        if (element && !(element instanceof HTMLFormElement)) scout.check(element);
        yield survey.forget(node);
      }
      leads.forEach(survey.forget);
      leads.clear();
      return yield* survey.run();
    },
    passages({ added, touched }: Changes): Passage[] {
      const list = passages.list(touched, !textTaken || added.size > 0);
      textTaken = true;
      return list;
    },
    attend(element: Element): boolean {
      if (!awake || element instanceof HTMLFormElement || ![...lineage(element)].includes(root)) return false;
      const control = isShop && element.closest(WORTH_ATTENDING);
      const followed = control ? scout.follow(control) : false;
      return (textTaken && passages.add(element)) || followed;
    },
  };
}
