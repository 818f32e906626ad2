import { build } from 'vite';

await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'dist',
    minify: false,
    lib: { entry: 'core/index.ts', formats: ['es'] },
    rolldownOptions: {
      external: [/^culori/, /^node:/],
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
});
