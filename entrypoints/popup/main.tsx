import { loadForView } from '../ui/hooks.ts';
import { mount } from '../ui/mount.tsx';
import { App, SMALL_RECORDS } from './app.tsx';
import { findTarget, IN_TAB } from './target.ts';

document.documentElement.className = IN_TAB ? 'in-tab' : 'in-popup';
Promise.all([loadForView(SMALL_RECORDS), findTarget()]).then(([first, target]) =>
  mount('Plainhue', <App first={first} target={target} />),
);
