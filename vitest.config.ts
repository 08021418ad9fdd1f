import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const ROOT = import.meta.dirname;
const files = globSync('{src,tests}/**/*.test.ts', { cwd: ROOT, exclude: ['tests/package/**'] }).map((file) =>
  file.replaceAll('\\', '/'),
);
/** Only what Vite loads can be mocked, and a mock must not outlast its file. */
const mocking = files.filter((file) => /\bvi\.(mock|doMock)\(/.test(readFileSync(join(ROOT, file), 'utf8')));

/** Extensions are loaded by Node, as they are for users. */
const EXTENSION = /\?tickstone-extension=/;
/** Node runs the source faster than Vite does, which turns each use of an import into a call. */
const PLAIN_SOURCE = /\/src\/(main|shared)\/(?!.*\.(test\.ts|json)$)/;

// The many processes and threads that the tests start share their compiled code.
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules/.cache/node');

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    // Vite does not see an edit to what Node has loaded.
    watch: false,
    // On one server, a module that a mocking test had loaded would be given to the others too, beside Node's copy.
    sharedViteServer: false,
    maxWorkers: '100%',
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // A limit for hangs only: speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: files.filter((file) => !mocking.includes(file)),
          isolate: false,
          server: { deps: { external: [EXTENSION, PLAIN_SOURCE] } },
        },
      },
      {
        extends: true,
        test: { name: 'isolated', include: mocking, server: { deps: { external: [EXTENSION] } } },
      },
    ],
  },
});
