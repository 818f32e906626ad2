#!/usr/bin/env node
import { UsageError } from './arguments.ts';
import { messageOf, warn } from './terminal.ts';

// Each command loads only its own code, so that none waits for another's.
const COMMANDS = {
  normalize: () => import('./normalize.ts'),
  serve: () => import('./serve.ts'),
};

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(`Can't write the output: ${messageOf(error)}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});
process.stderr.on('error', () => {});

const args = process.argv.slice(2);
const command = args[0] === 'normalise' ? 'normalize' : args[0];
const isCommand = command === 'normalize' || command === 'serve';
try {
  const { run } = await (isCommand ? COMMANDS[command]() : import('./describe.ts'));
  process.exitCode = await run(args.slice(isCommand ? 1 : 0));
} catch (error) {
  warn(messageOf(error));
  if (error instanceof UsageError) process.stderr.write(`Try "plainhue ${isCommand ? `${command} ` : ''}--help".\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
