import { startWidget } from './widget.ts';

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => startWidget());
else startWidget();
