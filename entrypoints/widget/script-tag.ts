import { startWidget } from './widget.ts';

// A theme and a plug-in may each add the tag.
const STARTED = Symbol.for('plainhue');

if (!(STARTED in globalThis)) {
  Object.assign(globalThis, { [STARTED]: true });
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => startWidget());
  else startWidget();
}
