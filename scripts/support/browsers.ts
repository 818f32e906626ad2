// Finds the browsers that `npm start` and the tests drive, and gets one where the machine has none.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

interface Browser {
  name: string;
  /** The environment variable that overrides the search. */
  variable: string;
  commands: string[];
  /** Places outside `PATH` where it may be. */
  elsewhere: () => string[];
  debianPackage: string;
  /** A command that gets it without root, where there is one. */
  download?: string[];
}

const CHROMIUM: Browser = {
  name: 'Chromium',
  variable: 'CHROME_PATH',
  // Not `google-chrome`: Google's own builds ignore --load-extension.
  commands: ['chromium', 'chromium-browser'],
  elsewhere: () => ['/Applications/Chromium.app/Contents/MacOS/Chromium', chromium.executablePath()],
  debianPackage: 'chromium',
  download: ['npx', 'playwright', 'install', '--no-shell', 'chromium'],
};

const FIREFOX: Browser = {
  name: 'Firefox',
  variable: 'FIREFOX_PATH',
  commands: ['firefox-esr', 'firefox'],
  elsewhere: () => ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  debianPackage: 'firefox-esr',
};

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(isProgram);
}

function find({ variable, commands, elsewhere }: Browser): string | undefined {
  const chosen = process.env[variable];
  if (!chosen) return commands.map(onPath).find(Boolean) ?? elsewhere().find(isProgram);
  if (isProgram(chosen)) return chosen;
  throw new Error(`${variable} is ${chosen}, but no program is there. Correct it, or unset it.`);
}

function installSteps({ debianPackage, download }: Browser): string[][] {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return download ? [download] : [];
  return [
    ['apt-get', 'update', '-qq'],
    ['apt-get', 'install', '-qq', '--yes', '--no-install-recommends', debianPackage, 'fonts-liberation'],
  ];
}

function findOrGet(browser: Browser): string {
  const present = find(browser);
  if (present) return present;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const [command = '', ...args] of installSteps(browser)) {
    console.error(`${browser.name} is missing, so running: ${command} ${args.join(' ')}`);
    spawnSync(command, args, { stdio: ['ignore', 2, 2], env });
  }
  const installed = find(browser);
  if (installed) return installed;
  const remedy = onPath('apt-get') ? `sudo apt-get install ${browser.debianPackage}` : browser.download?.join(' ');
  throw new Error(
    `${browser.name} is missing. Set ${browser.variable} to its program, or ${remedy ? `run: ${remedy}` : 'install it.'}`,
  );
}

export const chromiumPath = (): string => findOrGet(CHROMIUM);
export const firefoxPath = (): string => findOrGet(FIREFOX);
