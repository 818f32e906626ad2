import { defineConfig } from 'wxt';

// Chrome keeps Alt+Shift with A, B, C, I, N, P, T, W, X and Z; screen readers use Insert, Caps Lock or Ctrl+Alt.
const shortcut = (letter: string): Record<string, string> => ({
  default: `Alt+Shift+${letter}`,
  mac: `MacCtrl+Shift+${letter}`,
});

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  manifest: {
    name: 'Plainhue',
    permissions: ['storage', 'activeTab', 'scripting', 'contextMenus'],
    host_permissions: ['http://*/*', 'https://*/*'],
    commands: {
      'pick-color': { suggested_key: shortcut('K'), description: 'Pick a colour from the page' },
      'announce-colors': { suggested_key: shortcut('O'), description: "Announce the page's colours" },
      'describe-selection': { suggested_key: shortcut('D'), description: 'Describe the selection or focused element' },
    },
  },
  vite: () => ({ oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } } }),
});
