import { onAbort } from './dom.ts';
import type { Group } from './find/types.ts';

export interface Nearness {
  /** Calls back once, when any of the group's options is within a screen of being seen. */
  when(group: Group, callback: () => void): void;
  cancel(group: Group): void;
}

export function createNearness(signal: AbortSignal): Nearness {
  const waiting = new Map<Element, { group: Group; callback(): void }>();
  let observer: IntersectionObserver | undefined;

  function cancel(group: Group): void {
    for (const { face } of group.options) {
      if (waiting.get(face)?.group !== group) continue;
      waiting.delete(face);
      observer?.unobserve(face);
    }
  }

  function onSight(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const waiter = isIntersecting && waiting.get(target);
      if (!waiter) continue;
      cancel(waiter.group);
      waiter.callback();
    }
  }

  onAbort(signal, () => observer?.disconnect());
  return {
    cancel,
    when(group, callback): void {
      // A screen's margin, so that the answer is there before a Tab key scrolls to it.
      observer ??= new IntersectionObserver(onSight, { rootMargin: '100%' });
      for (const { face } of group.options) {
        waiting.set(face, { group, callback });
        observer.unobserve(face);
        observer.observe(face);
      }
    },
  };
}
