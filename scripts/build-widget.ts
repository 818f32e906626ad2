// Builds the widget for a `<script>` tag: dist/widget/plainhue.js, and beside it the files that it loads on demand.
import { copyFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { minify } from 'terser';
import { build, type InlineConfig, type Rolldown } from 'vite';

/** After the bundler's own minifier, Terser still takes a kilobyte off the gzipped script. */
const minifyAgain: Rolldown.Plugin = {
  name: 'minify-again',
  async generateBundle(_, bundle): Promise<void> {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk' && file.fileName.startsWith('widget-'))
        file.code = (await minify(file.code, { module: true, ecma: 2020, compress: { passes: 2 } })).code ?? file.code;
  },
};

const configFor = (entry: string, output: Rolldown.OutputOptions): InlineConfig => ({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  plugins: [minifyAgain],
  resolve: {
    alias: [{ find: /^.*\/parse-css\.ts$/, replacement: resolve('entrypoints/widget/browser-css-color.ts') }],
  },
  build: {
    outDir: 'dist/widget',
    emptyOutDir: entry === 'script-tag',
    lib: { entry: `entrypoints/widget/${entry}.ts`, formats: ['es'] },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      preserveEntrySignatures: 'allow-extension',
      output: { minify: true, comments: false, ...output },
    },
  },
});

const [widget] = (await build(
  configFor('script-tag', {
    entryFileNames: 'widget-[hash].js',
    chunkFileNames: ({ name, facadeModuleId }) => `${basename(dirname(facadeModuleId ?? 'widget/'))}-${name}-[hash].js`,
  }),
)) as Rolldown.RolldownOutput[];

await build({
  ...configFor('loader', { entryFileNames: 'plainhue.js' }),
  define: { WIDGET_FILE: JSON.stringify(`./${widget?.output[0].fileName}`) },
});

// Shops copy this folder alone, so the licences go with it.
for (const notice of ['LICENSE', 'THIRD-PARTY-NOTICES.md']) copyFileSync(notice, `dist/widget/${notice}`);
