import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

/** Whatever is bundled has its licence written beside it. Only `dependencies` stay outside the bundles. */
const license = { fileName: 'licenses.md' };

/** The font comes in through a style sheet, where `license` does not look. */
const fontLicense: Plugin = {
  name: 'font-license',
  generateBundle() {
    const source = readFileSync('node_modules/@fontsource-variable/inter/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'Inter-LICENSE.txt', source });
  },
};

export default defineConfig({
  main: {
    build: {
      license,
      rolldownOptions: {
        input: {
          desktop: 'src/main/desktop/main.ts',
          cli: 'src/main/cli/main.ts',
          worker: 'src/main/host/threads/worker.ts',
          'batch-worker': 'src/main/store/batch-worker.ts',
        },
        // The installed app runs its worker from outside the archive, where no package.json says what .js means.
        output: { entryFileNames: '[name].mjs', chunkFileNames: 'chunks/[name]-[hash].mjs' },
      },
    },
  },
  preload: {
    // A sandboxed preload is a single CommonJS file.
    build: { rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [svelte({ configFile: false }), fontLicense],
    worker: { format: 'es' },
    build: { license, chunkSizeWarningLimit: 4000 },
  },
});
