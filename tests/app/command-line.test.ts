import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { createProject } from '#main/host/project.ts';
import { jsonLines, LAUNCHER, runCli, startCli } from '../support/command-line.ts';
import { scratch, TestProject } from '../support/project.ts';
import { connect } from '../support/socket.ts';

const PROJECT = 'a wörld.tickstone';

function folderWithProject() {
  const folder = scratch();
  createProject(join(folder, PROJECT));
  return folder;
}

const reopen = (folder) => TestProject.open({ path: join(folder, PROJECT) });
const commands = (...lines) => lines.flatMap((line) => ['-c', line]);

describe('tickstone', () => {
  it.each([
    [['improt', 'a', 'b'], 'neither a subcommand nor a project'],
    [['new', 'a', 'b'], 'too many arguments'],
    [['run', 'a.tickstone'], 'nothing to run'],
    [['serve', '--port', '70000'], 'from 0 to 65535'],
    [['export', 'a.tickstone', 'a.schem', '--from', '1,2,3'], '--from and --to go together'],
    [['export', 'a.tickstone', 'a.schem', '--from', '1,,3', '--to', '1,2,3'], 'three whole numbers'],
  ])('exits with 2 on the wrong usage %j', async (args, reason) => {
    expect(await runCli(scratch(), args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });

  it('replaces a target only with --force, and says so in one line', async () => {
    const folder = scratch();
    writeFileSync(join(folder, PROJECT), 'precious');
    const refused = await runCli(folder, ['new', PROJECT]);
    expect(refused).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: .*--force\.\n$/),
    });
    expect(readFileSync(join(folder, PROJECT), 'utf8')).toBe('precious');

    expect((await runCli(folder, ['new', PROJECT, '--force', '--game-version', '1.20.4'])).status).toBe(0);
    expect(await (await reopen(folder)).request('project.details')).toMatchObject({ gameVersion: '1.20.4' });
  });

  it('never exports over a project that is open', async () => {
    const folder = folderWithProject();
    await (await reopen(folder)).run('setblock 0 0 0 stone');
    createProject(join(folder, 'other.tickstone'));
    const args = ['export', 'other.tickstone', PROJECT, '--format', 'world', '--force'];
    expect(await runCli(folder, args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use'),
    });
  });

  it.runIf(process.platform !== 'win32')('runs the example in its manual', async () => {
    const folder = scratch();
    const manual = readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
    const script = `set -e; tickstone() { "$NODE" "$LAUNCHER" "$@"; }\n${/```sh\n(.*?)```/s.exec(manual)[1]}`;
    const env = { NODE: process.execPath, LAUNCHER };
    const { status, stdout, stderr } = await runCli(folder, ['-c', script], { command: ['sh'], env });

    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/^20\n\S+\n\{"ok":true,"value":40\}\ncopy.tickstone is sound/);
    expect(existsSync(join(folder, 'gate.zip'))).toBe(true);
    const saved = await TestProject.open({ path: join(folder, 'saved.tickstone') });
    expect(await saved.run('count 0 0 0 4 3 0')).toEqual({ 'minecraft:iron_bars': 20 });
  });

  it.runIf(process.platform === 'linux')(
    'serves the editor where there is no display, and says why',
    async () => {
      const folder = folderWithProject();
      const cli = startCli(folder, [PROJECT]);
      const client = await connect(await cli.nextLine());
      expect(await client.run('setblock 0 0 0 stone')).toBe(1);

      cli.child.kill('SIGINT');
      expect(await cli.ended).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('there is no display'),
      });
      expect(existsSync(join(folder, `${PROJECT}-wal`))).toBe(false);
    },
  );

  it.runIf(process.platform === 'linux')(
    'starts Electron given a display, and serves if that fails',
    async () => {
      const folder = folderWithProject();
      writeFileSync(join(folder, 'electron'), '#!/bin/sh\necho "given $2"; exit $STATUS', { mode: 0o755 });
      const env = { DISPLAY: ':99', ELECTRON_OVERRIDE_DIST_PATH: folder };
      expect(await runCli(folder, [PROJECT], { env: { ...env, STATUS: '0' } })).toEqual({
        status: 0,
        stdout: '',
        stderr: expect.stringContaining(`given ${join(folder, PROJECT)}`),
      });

      const cli = startCli(folder, [], { env: { ...env, STATUS: '127' } });
      expect(await cli.nextLine()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=/);
      cli.child.kill();
      expect((await cli.ended).stderr).toContain('Electron stopped at once (127)');
    },
  );
});

describe('tickstone run', () => {
  it('stops at a failed command, and names its line', async () => {
    const folder = folderWithProject();
    const script =
      '\uFEFF# a comment\r\n\r\n  /setblock 0 0 0 stone \r\nsetblock 0 0 zero\r\nsetblock 1 0 0 stone\r\n';
    writeFileSync(join(folder, 'A.MCFUNCTION'), script, 'utf16le');
    const { status, stdout, stderr } = await runCli(folder, ['run', PROJECT, 'A.MCFUNCTION', '--json']);

    expect(status).toBe(1);
    expect(jsonLines(stdout)).toEqual([
      { ok: true, value: 1 },
      { ok: false, error: expect.any(String) },
    ]);
    expect(stderr).toMatch(/^A\.MCFUNCTION:4: .*\n {2}setblock 0 0 zero\n {15}\^\n$/m);
    expect(await (await reopen(folder)).run('count')).toEqual({ 'minecraft:stone': 1 });
  });

  it('keeps going when asked, reads Windows-1252, and runs -c after the script', async () => {
    const input = Buffer.from('nonsense\nsay caf\xe9 \x80', 'latin1');
    const args = ['run', PROJECT, '-', '--json', '--keep-going', ...commands('# nothing', 'events message')];
    const { status, stdout } = await runCli(folderWithProject(), args, { input });
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([{ ok: false }, { ok: true }, { value: [{ text: 'café €' }] }]);
  });

  it('does nothing if an extension that was asked for does not load', async () => {
    const folder = folderWithProject();
    writeFileSync(join(folder, 'broken.js'), 'export default () => { throw new Error("oops"); };');
    const args = ['run', PROJECT, '--extension', 'broken.js', '--keep-going', ...commands('tick step')];
    expect(await runCli(folder, args)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/broken is off: oops.*broken\.js did not load/s),
    });
    expect(await (await reopen(folder)).run('tick query')).toBe(0);
  });

  it('answers standard input as it arrives, and holds the project meanwhile', async () => {
    const folder = folderWithProject();
    const cli = startCli(folder, ['run', PROJECT, '-']);
    cli.child.stdin.write('tick step 3\n');
    expect(await cli.nextLine()).toBe('3');
    await expect(reopen(folder)).rejects.toThrow('open in another process');

    cli.child.stdin.write('nonsense\n');
    expect((await cli.ended).status).toBe(1);
    expect(await (await reopen(folder)).run('tick query')).toBe(3);
  });

  // On Windows, `kill` ends a process outright whatever the signal.
  it.skipIf(process.platform === 'win32')(
    'shows progress, and takes back the command under way on Ctrl-C',
    async () => {
      const folder = folderWithProject();
      const lines = commands('schedule every 1 run say tock', 'tick step 2000000000');
      const cli = startCli(folder, ['run', PROJECT, '--json', ...lines]);
      await vi.waitFor(() => expect(cli.output.stderr).toMatch(/\d+%/), { timeout: 60_000 });
      cli.child.kill('SIGINT');

      const { status, stdout, stderr } = await cli.ended;
      expect(status).toBe(1);
      expect(stderr).toContain('Stopped');
      const project = await reopen(folder);
      expect(await project.run('tick query')).toBe(0);
      expect(await project.run('schedule list')).toHaveLength(jsonLines(stdout).length);
    },
  );

  it('ends quietly when nothing reads its output any more', async () => {
    const folder = folderWithProject();
    const cli = startCli(folder, ['run', PROJECT, '-']);
    cli.child.stdout.destroy();
    cli.child.stdin.write('tick query\n');
    expect(await cli.ended).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(existsSync(join(folder, `${PROJECT}-wal`))).toBe(false);
  });
});
