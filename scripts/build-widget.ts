// Builds the widget for a `<script>` tag: dist/widget/plainhue.js, and beside it a file for each language pack.
import { basename, dirname } from 'node:path';
import { build } from 'vite';

await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'dist/widget',
    lib: { entry: 'entrypoints/widget/script-tag.ts', formats: ['es'] },
    rolldownOptions: {
      output: {
        minify: true,
        entryFileNames: 'plainhue.js',
        chunkFileNames: ({ name, facadeModuleId }) => `${basename(dirname(facadeModuleId ?? ''))}-${name}-[hash].js`,
        // In a function of its own, the entry works with or without `type="module"` and adds no globals.
        postBanner: ({ isEntry }) => (isEntry ? '(()=>{"use strict";' : ''),
        postFooter: ({ isEntry }) => (isEntry ? '})();' : ''),
      },
    },
  },
});
