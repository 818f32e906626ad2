import type { Evidence, Reader, Reading } from '../reading/types.ts';

/** Enough for a page's worth of re-renders, and small enough that memory stays flat. */
const MOST_KEPT = 500;

export interface Recall {
  read: Reader;
  has(evidence: Evidence): boolean;
}

/** Spares the reader what it has just answered: frameworks redraw the same picker again and again. */
export function createRecall(reader: Reader): Recall {
  const answers = new Map<string, Reading[]>();
  return {
    has: (evidence) => answers.has(JSON.stringify(evidence)),
    async read(evidence): Promise<Reading[][]> {
      const keys = evidence.map((piece) => JSON.stringify(piece));
      const found = new Map(keys.map((key) => [key, answers.get(key)]));
      const missing = [
        ...new Map(
          evidence.flatMap((piece, index) =>
            found.get(keys[index] as string) ? [] : [[keys[index] as string, piece]],
          ),
        ),
      ];
      const fresh = missing.length ? await reader(missing.map(([, piece]) => piece)) : [];
      for (const [index, [key]] of missing.entries()) found.set(key, fresh[index]);
      for (const [key, readings = []] of found) {
        answers.delete(key);
        answers.set(key, readings);
      }
      for (const oldest of answers.keys()) {
        if (answers.size <= MOST_KEPT) break;
        answers.delete(oldest);
      }
      return keys.map((key) => found.get(key) ?? []);
    },
  };
}
