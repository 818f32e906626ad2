import { FileProblem } from '../../palettes/file-problem.ts';
import { fileText } from '../../palettes/file-text.ts';
import { parseJsonTree } from '../../palettes/json-tree.ts';
import { withPalette, withRecent, withSaved } from './edits.ts';
import { FORMAT } from './format.ts';
import { RECORD_KEYS, type UserData } from './records.ts';
import { change, load, loadSetAside, openRecords } from './store.ts';

/** Three times what Chrome lets us store, which leaves room for the file's indentation. */
const MAX_BACKUP_BYTES = 32_000_000;

/** Everything the user has, in its stored form. What we can't read is included untouched, so that none of it is lost. */
export async function writeBackup(): Promise<string> {
  const { data, damaged, newer } = await load(RECORD_KEYS);
  const records = Object.fromEntries(
    RECORD_KEYS.map((key) => [key, newer[key] ?? { format: FORMAT, value: data[key] }]),
  );
  const unreadable = { ...(await loadSetAside()), ...damaged };
  return `${JSON.stringify({ application: 'plainhue', records, unreadable }, undefined, 1)}\n`;
}

function parseJson(text: string): unknown {
  if (!/^\s*\{/.test(text)) throw new FileProblem('notBackup');
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser knows the line.
    parseJsonTree(text);
    throw new FileProblem('badJson');
  }
}

function readBackup(text: string): UserData {
  const { application, records } = Object(parseJson(text));
  if (application !== 'plainhue') throw new FileProblem('notBackup');
  const stored = Object(records);
  const { data, damaged, newer } = openRecords(RECORD_KEYS, stored);
  if (Object.keys(newer).length) throw new FileProblem('newerBackup');
  const bad = RECORD_KEYS.find((key) => key in damaged || !(key in stored));
  if (bad) throw new FileProblem('badBackup', { value: bad });
  return data;
}

/** Adds a backup's colours, palettes and switched-off sites to those here, and takes its other settings. */
export async function restoreBackup(file: Blob): Promise<void> {
  const backup = readBackup(await fileText(file, MAX_BACKUP_BYTES));
  await change(RECORD_KEYS, ({ settings, recent, saved, palettes }) => ({
    settings: {
      ...backup.settings,
      disabledSites: [...new Set([...settings.disabledSites, ...backup.settings.disabledSites])],
    },
    recent: withRecent(recent, backup.recent),
    saved: withSaved(saved, backup.saved),
    palettes: backup.palettes.reduce(withPalette, palettes),
  }));
}
