import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // Code that runs within a transaction must let a cancellation or a failed disk through.
    files: [
      'src/main/{engine,game}/**',
      'src/main/extensions/{api,blocks}/**',
      'src/main/{features,project}/**',
    ],
    ignores: ['**/*.test.ts', 'src/main/features/view/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CatchClause:not(:has(ThrowStatement, Identifier[name=/^(rethrowInterruption|reportFailure)$/]))',
          message: 'This would swallow an Interruption. Use catching, or begin with rethrowInterruption.',
        },
      ],
    },
  },
  {
    // Types are slow, so they serve only the rules for promises. Svelte's parser would build the whole program again
    // for each file and run out of memory, so components go without, and modules with runes are read as plain TypeScript.
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    languageOptions: {
      parser: ts.parser,
      parserOptions: {
        project: ['tsconfig.node.json', 'tsconfig.web.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      // Its check of every callback's contextual type takes minutes, and gigabytes.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
    },
  },
  {
    // The same inputs must give the same world on any machine.
    files: ['src/main/engine/**', 'src/main/game/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'setTimeout', 'setInterval', 'process'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
