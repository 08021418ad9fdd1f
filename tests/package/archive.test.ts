// Builds the real app.asar with no download: an empty file stands where Electron's program would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { build, Platform } from 'electron-builder';
import { expect, it } from 'vitest';
import { runCli } from '../support/command-line.ts';
import { scratch } from '../support/project.ts';
import { expectToTestPacks } from './tested-pack.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const STAND_IN = new URL('../browser/support/stand-in/hooks.js', import.meta.url).href;
const MAX_BYTES = 20 * 2 ** 20;

it('packs only what the app needs, and a pack’s tests and the main scenario run from that', async () => {
  const folder = scratch();
  const electronDist = join(folder, 'electron');
  mkdirSync(electronDist);
  writeFileSync(join(electronDist, 'electron'), '');
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir'),
    config: {
      extends: join(ROOT, 'electron-builder.config.js'),
      electronDist,
      electronFuses: null,
      directories: { output: folder },
    },
  });

  const resources = join(folder, 'linux-unpacked', 'resources');
  const archive = join(resources, 'app.asar');
  const paths = listPackage(archive, { isPack: false });
  const namesIn = (parent) =>
    paths
      .filter((path) => new RegExp(`^${parent}/[^/]+$`).test(path))
      .map((path) => path.slice(parent.length + 1));
  expect(namesIn('').sort()).toEqual([
    'LICENSE',
    'THIRD-PARTY-NOTICES.md',
    'docs',
    'node_modules',
    'out',
    'package.json',
    'resources',
  ]);
  expect(namesIn('/node_modules')).toEqual(expect.arrayContaining(['better-sqlite3', 'prismarine-nbt']));
  expect(
    namesIn('/node_modules').filter((name) => /^(node$|node-|electron|minecraft|svelte|three)/.test(name)),
  ).toEqual([]);
  expect(namesIn('/node_modules/better-sqlite3/prebuilds')).toEqual(['linux-arm64.node', 'linux-x64.node']);
  expect(paths.filter((path) => /\.(map|c|h|cpp|test\.ts)$/.test(path))).toEqual([]);
  expect(readdirSync(`${archive}.unpacked/resources/types`)).toContain('index.d.ts');
  expect(readdirSync(`${archive}.unpacked`)).toEqual(
    expect.arrayContaining(['docs', 'THIRD-PARTY-NOTICES.md']),
  );
  expect(readdirSync(resources)).not.toContain('app-update.yml');
  expect(readdirSync(`${archive}.unpacked/out/main`)).toContain('batch-worker.mjs');
  expect(statSync(join(resources, 'bin', 'tickstone')).mode & 0o111).toBe(0o111);

  // Electron shows the archive as a folder of the same name, beside the files that were left out of it.
  const app = join(folder, 'app.asar');
  extractAll(archive, app);
  renameSync(`${archive}.unpacked`, `${app}.unpacked`);
  expect(paths.reduce((sum, path) => sum + statSync(join(app, path)).size, 0)).toBeLessThan(MAX_BYTES);

  const main = join(app, 'out/main/desktop.mjs');
  const command = [process.execPath, '--import', STAND_IN, main, '--command-line', '--'];
  await expectToTestPacks((args) => runCli(folder, args, { command }));

  execFileSync('npx', ['playwright', 'test', 'scenario', '--grep', '\\(desktop\\)'], {
    cwd: ROOT,
    env: { ...process.env, TICKSTONE_APP: app },
    stdio: 'inherit',
  });
});
