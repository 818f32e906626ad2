import { type ParseArgsConfig, parseArgs } from 'node:util';
import { messageOf } from './terminal.ts';

/** The command was called wrongly, which is exit code 2. Any other error is exit code 1. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Arguments<Known extends Flags> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export function readArguments<Known extends Flags>(args: string[], options: Known): Arguments<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault; the rest is advice for programmers.
    throw new UsageError(`${messageOf(error).split(/\.(?:\s|$)/)[0]}.`);
  }
}

/** Tries a flag's value on the core before any work starts, and blames the flag if the core refuses it. */
export async function checkFlag<Result>(flag: string, attempt: () => Result): Promise<Awaited<Result>> {
  try {
    return await attempt();
  } catch (error) {
    throw new UsageError(`--${flag}: ${messageOf(error)}`);
  }
}
