// Installs Tickstone outside the checkout and uses it, under the system's own Node, however old.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, vi } from 'vitest';
import { jsonLines, runCli, startCli } from '../support/command-line.ts';
import { scratch, TestProject } from '../support/project.ts';
import { connect } from '../support/socket.ts';
import { expectToTestPacks } from './tested-pack.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const EXTENSION = `
  import type { Tickstone } from 'tickstone';
  export default function (tickstone: Tickstone): void {
    tickstone.command('greet').runs('Greets', () => 'hello');
  }
`;

async function shell(cwd, program, ...args) {
  return (await promisify(execFile)(program, args, { cwd, env: { ...process.env, PATH } })).stdout;
}

async function tarball() {
  const folder = scratch();
  await shell(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the files as they stand, committed or not. */
async function gitUrl() {
  const folder = scratch();
  const files = await shell(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@tickstone.invalid'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'test']])
    await shell(folder, 'git', ...args);
  return `git+${pathToFileURL(folder)}`;
}

it.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('works when installed from %s', async (_, source) => {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{}');
  await shell(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
  const installed = { command: [join(folder, 'node_modules/.bin/tickstone')], env: { PATH } };
  async function tickstone(...args) {
    const result = await runCli(folder, args, installed);
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  }

  await tickstone('new', 'demo.tickstone', '--demo');
  await tickstone('export', 'demo.tickstone', 'world');
  await tickstone('import', 'world', 'world.tickstone');
  const count = await tickstone('run', 'demo.tickstone', '--json', '-c', 'count');
  expect(Object.keys(JSON.parse(count).value).length).toBeGreaterThan(5);

  writeFileSync(join(folder, 'greet.ts'), EXTENSION);
  writeFileSync(join(folder, 'script.mcfunction'), 'count\ngreet\n');
  const results = await tickstone(
    'run',
    'world.tickstone',
    'script.mcfunction',
    '--json',
    '--extension',
    'greet.ts',
  );
  expect(jsonLines(results)).toEqual([JSON.parse(count), { ok: true, value: 'hello' }]);
  expect(existsSync(join(folder, 'node_modules/tickstone/resources/types/index.d.ts'))).toBe(true);

  await expectToTestPacks((args) => runCli(folder, args, installed));

  const server = startCli(folder, ['serve', 'world.tickstone'], installed);
  const url = await server.nextLine();
  expect(await (await fetch(url)).text()).toContain('<title>Tickstone</title>');
  expect(await (await connect(url)).run('tick step')).toBe(1);

  // Killing the launcher must also end the Node that it handed over to, which holds the lock.
  server.child.kill('SIGKILL');
  const project = await vi.waitFor(() => TestProject.open({ path: join(folder, 'world.tickstone') }), 60_000);
  expect(await project.run('tick query')).toBe(1);
});
