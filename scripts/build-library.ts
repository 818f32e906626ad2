// Builds the npm package into dist/: one ES module for each source file, so that a consumer's bundler can drop the rest.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const ENTRIES = ['core/index.ts', 'entrypoints/cli/main.ts'];

// Whatever else the source imports is bundled. culori is, since Node takes longer to load all of it than all of us.
const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

async function buildModules(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      outDir: 'dist',
      target: 'es2023',
      minify: false,
      reportCompressedSize: false,
      lib: { entry: ENTRIES, formats: ['es'] },
      rolldownOptions: {
        external: (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`)),
        output: {
          preserveModules: true,
          preserveModulesRoot: '.',
          // npm leaves any folder called node_modules out of a package.
          entryFileNames: ({ name }) => `${name.replace(/^(.*\/)?node_modules\//, 'vendor/')}.js`,
        },
      },
    },
  });
  chmodSync(manifest.bin.plainhue, 0o755);
}

function buildTypes(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'], {
    stdio: 'inherit',
  });
  // The source imports `./x.ts`, which not every consumer's TypeScript accepts.
  for (const name of readdirSync('dist/types', { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const file = join('dist/types', name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(['"]\.\.?\/[^'"]+)\.ts(['"])/g, '$1.js$2'));
  }
}

await buildModules();
buildTypes();
