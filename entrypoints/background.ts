import { defineBackground } from 'wxt/utils/define-background';
import { startCommands } from '../core/extension/reader/commands.ts';
import { startReader } from '../core/extension/reader/start-reader.ts';
import { startTools } from '../core/extension/tools/start-tools.ts';

// Listeners are added synchronously, or the event that woke the worker would be lost.
export default defineBackground(() => {
  startReader();
  startCommands();
  startTools();
});
