import { setImmediate } from 'node:timers/promises';

/** How long one request may work before the others get a turn. */
const TURN_MS = 4;

/** `items.map(work)`, pausing so that a large batch doesn't hold up small requests. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    if (performance.now() > turnEnds) {
      await setImmediate();
      turnEnds = performance.now() + TURN_MS;
    }
    results.push(work(item));
  }
  return results;
}
