// How Electron's program is started. A shell script plays its part.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { LAUNCHER, startCli } from '../support/command-line.ts';
import { scratch } from '../support/project.ts';

const writeProgram = (path, script) => writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
const onLinux = it.runIf(process.platform === 'linux');

onLinux('the installed command can run as root, and passes its arguments on whole', () => {
  const folder = scratch();
  const command = join(folder, 'resources', 'bin', 'tickstone');
  mkdirSync(join(command, '..'), { recursive: true });
  copyFileSync(join(LAUNCHER, '../../packaging/tickstone'), command);
  writeProgram(join(folder, 'tickstone-desktop'), 'printf "%s|" "$@"');
  symlinkSync(command, join(folder, 'link'));
  expect(execFileSync(join(folder, 'link'), ['new', 'a b'], { encoding: 'utf8' })).toBe(
    '--no-sandbox|--command-line|--|new|a b|',
  );
});

onLinux('a checkout names the cure where the sandbox is refused, and serves instead', async () => {
  const folder = scratch();
  writeProgram(join(folder, 'electron'), 'echo "given $*"; exit 133');
  writeProgram(join(folder, 'chrome-sandbox'), '');
  const cli = startCli(folder, ['--no-extensions'], {
    env: { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder },
  });
  expect(await cli.nextLine()).toMatch(/^http:/);
  await vi.waitFor(() => expect(cli.output.stderr).toContain(`sudo chmod 4755 "${folder}/chrome-sandbox"`));
  expect(cli.output.stderr).toMatch(/given \S+ --no-extensions/);
});
