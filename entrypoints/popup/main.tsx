import { RECORD_KEYS } from '../../core/extension/records.ts';
import { loadForView } from '../ui/hooks.ts';
import { mount } from '../ui/mount.tsx';
import { App } from './app.tsx';
import { findTarget, IN_TAB } from './target.ts';

document.documentElement.className = IN_TAB ? 'in-tab' : 'in-popup';
Promise.all([loadForView(RECORD_KEYS), findTarget()]).then(([first, target]) =>
  mount('Plainhue', <App first={first} target={target} />),
);
