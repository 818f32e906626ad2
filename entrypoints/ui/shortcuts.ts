import { browser } from 'wxt/browser';
import { useResult } from './hooks.ts';

/** Each command's keys as the user has them now; '' where it has none. */
export function useShortcuts(): Record<string, string> {
  const commands = useResult(() => browser.commands.getAll(), []) ?? [];
  return Object.fromEntries(commands.map(({ name, shortcut }) => [name, shortcut ?? '']));
}
