import { useEffect, useState } from 'preact/hooks';
import type { RecordKey } from '../../core/extension/user-data/format.ts';
import { type Loaded, load, openRecords, watchRecords } from '../../core/extension/user-data/store.ts';
import { warn } from './notices.tsx';
import { problemText } from './problem-text.ts';

/** An effect that ends by its signal. */
export function useSignalEffect(start: (signal: AbortSignal) => void, inputs: unknown[]): void {
  useEffect(() => {
    const controller = new AbortController();
    start(controller.signal);
    return () => controller.abort();
  }, inputs);
}

/** The result of `work` for the present inputs, once it is ready. */
export function useResult<T>(work: () => Promise<T>, inputs: unknown[]): T | undefined {
  const [result, setResult] = useState<T>();
  useSignalEffect((signal) => {
    setResult(undefined);
    work().then(
      (value) => signal.aborted || setResult(() => value),
      (error) => signal.aborted || warn(problemText(error)),
    );
  }, inputs);
  return result;
}

/** Loads records for a view. Where storage fails, the view still opens, on empty ones. */
export const loadForView = <Key extends RecordKey>(keys: Key[]): Promise<Loaded<Key>> =>
  load(keys).catch((error) => {
    setTimeout(() => warn(problemText(error)));
    return openRecords(keys, {});
  });

/** Records as they are now, whichever tab changes them. Without `first`, they are empty until they have loaded. */
export function useRecords<Key extends RecordKey>(keys: Key[], first?: Loaded<Key>): Loaded<Key> {
  const [loaded, setLoaded] = useState(() => first ?? openRecords(keys, {}));
  useSignalEffect((signal) => {
    const reload = (): Promise<void> => loadForView(keys).then(setLoaded);
    watchRecords(keys, reload, signal);
    // Even with `first`, since a change may have come before the watch began.
    reload();
  }, []);
  return loaded;
}
