/** Under `src/main`, a layer may import only those after it. */
const MAIN_LAYERS = [
  'desktop',
  'cli',
  'host',
  'features',
  'extensions',
  'project',
  'formats',
  'store',
  'game',
  'engine',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...MAIN_LAYERS.slice(1).map((layer, index) =>
      rule(
        `${layer}-imports-downwards`,
        { path: `^src/main/${layer}/` },
        { path: `^src/main/(${MAIN_LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    rule('engine-is-pure', { path: '^src/main/engine/' }, { pathNot: '^src/(main/engine|shared)/' }),
    rule('game-is-pure', { path: '^src/main/game/' }, { pathNot: '^src/(main/(game|engine)|shared)/' }),
    rule('shared-stands-alone', { path: '^src/shared/' }, { path: '^src/(main|preload|renderer)/' }),
    rule('main-leaves-the-window-alone', { path: '^src/main/' }, { path: '^src/(preload|renderer)/' }),
    rule('preload-is-a-bridge', { path: '^src/preload/' }, { path: '^src/(main|renderer)/' }),
    rule('renderer-imports-only-shared', { path: '^src/renderer/' }, { path: '^src/(main|preload)/' }),
    rule('no-node-in-the-window', { path: '^src/(renderer|shared|preload)/' }, { dependencyTypes: ['core'] }),
    rule(
      'electron-stays-thin',
      { pathNot: '^src/(main/desktop|preload)/' },
      { path: 'node_modules/electron(-updater)?/' },
    ),
    rule('sql-stays-in-the-store', { pathNot: '^src/main/store/' }, { path: 'node_modules/better-sqlite3/' }),
    rule('no-cycles', {}, { circular: true }),
    rule('no-broken-imports', {}, { couldNotResolve: true, pathNot: '\\?' }),
  ],
  options: {
    tsPreCompilationDeps: true,
    // The two modules are only types. Any layer may name those of `tickstone`, the public API.
    exclude: ['\\.test\\.ts$', '^(tickstone|svelte/elements)$'],
    doNotFollow: 'node_modules',
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'svelte', 'node', 'default'],
    },
  },
};
