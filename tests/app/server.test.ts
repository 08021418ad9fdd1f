import { once } from 'node:events';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startServer } from '#main/cli/server.ts';
import { App } from '#main/host/app.ts';
import { createProject } from '#main/host/project.ts';
import { MAX_REQUEST_BYTES } from '#shared/api/wire.ts';
import { runCli } from '../support/command-line.ts';
import { scratch } from '../support/project.ts';
import { connect } from '../support/socket.ts';

// The built worker starts several times sooner than its source.
vi.mock('#main/project/installation.ts', async (original) => {
  const installation = await original();
  return { ...installation, WORKER: `${installation.ROOT}/out/main/worker.mjs` };
});

const PATIENT = { timeout: 60_000 };

async function served({ withProject = false, extension = undefined } = {}) {
  const folder = scratch();
  const path = join(folder, 'a.tickstone');
  if (withProject) createProject(path);
  if (extension) writeFileSync(join(folder, 'extension.js'), extension);
  const folders = { user: folder, projects: join(folder, 'projects'), saves: join(folder, 'saves') };
  const app = new App(folders, { extensions: extension ? [join(folder, 'extension.js')] : [] });
  const server = await startServer(app, 0, withProject ? path : null);
  onTestFinished(() => (server.close(), app.close()));
  return { app, folders, path, url: server.url, token: new URL(server.url).searchParams.get('token') };
}

/** Unlike `fetch`, this sends the path and the headers exactly as given. */
async function statusOf(url, path, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  return response.resume().statusCode;
}

describe('the server', () => {
  it('gives the page only for its token, its own origin and a loopback name', async () => {
    const { url, token } = await served();
    const page = await fetch(url);
    expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
    const script = /src="\.\/(.*?\.js)"/.exec(await page.text())[1];
    expect(await statusOf(url, `/${token}/${script}`)).toBe(200);
    expect(await statusOf(url, `/?token=${token}`, { host: 'localhost:8080' })).toBe(200);

    for (const path of ['/', '/?token=', `/?token=${token.slice(1)}%C3%A9`, `/${script}`, '//']) {
      expect(await statusOf(url, path), path).toBe(403);
    }
    for (const headers of [
      { host: 'localhost.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ]) {
      expect(await statusOf(url, `/?token=${token}`, headers)).toBe(403);
      await expect(connect(url, { headers })).rejects.toThrow('403');
    }
    await expect(connect(url.replace(token, 'wrong'))).rejects.toThrow('403');
    for (const path of [
      'assets/..%2f..%2fmain%2fcli.mjs',
      'assets/..%5c..%5cmain%5ccli.mjs',
      'extensions/%',
      'assets/',
    ]) {
      expect(await statusOf(url, `/${token}/${path}`), path).toBe(404);
    }
  });

  it('says when its port is taken', async () => {
    const { app, url } = await served();
    await expect(startServer(app, Number(new URL(url).port), null)).rejects.toThrow('is in use');
  });

  it('refuses malformed and oversized requests, and goes on serving', async () => {
    const { url } = await served({ withProject: true });
    const client = await connect(url);
    await expect(client.ask('constructor')).rejects.toThrow('Unknown request');
    await expect(client.ask('app.open', { path: 3 })).rejects.toThrow('Malformed request');
    await expect(client.ask('history.goTo', { tick: -1 })).rejects.toThrow('Malformed request');
    await expect(client.ask('history.undo', null)).rejects.toThrow('Malformed request');

    for (const [frame, code] of [
      ['{"id":1}', 1007],
      ['[1,2]', 1007],
      [Buffer.from('ddffffffff', 'hex'), 1007],
      [Buffer.alloc(MAX_REQUEST_BYTES + 1), 1009],
    ]) {
      const { socket } = await connect(url);
      socket.send(frame);
      expect((await once(socket, 'close'))[0]).toBe(code);
    }
    expect(await client.run('tick step')).toBe(1);
  });

  it('stops reading from a client that takes no replies, serves the others, and catches it up', async () => {
    const { url } = await served({ withProject: true });
    const [slow, quick] = [await connect(url), await connect(url)];
    await quick.ask('app.setPreference', { key: 'large', value: 'x'.repeat(500_000) });
    slow.socket.pause();
    const large = Array.from({ length: 150 }, () => slow.request('app.preferences').then(({ ok }) => ok));
    const last = slow.run('setblock 0 0 0 stone');

    for (let step = 0; step < 100; step++) await quick.run('tick step');
    expect(await quick.run('count')).toEqual({});
    slow.socket.resume();
    expect(await last).toBe(1);
    expect(await Promise.all(large)).not.toContain(false);
    await vi.waitFor(
      () => expect(slow.pushes.findLast(({ type }) => type === 'changed').payload.status.tick).toBe(100),
      PATIENT,
    );
  });

  it('brings a crashed thread back with the project whole, for every window', async () => {
    const extension = `
      import { existsSync, rmSync } from 'node:fs';
      const flag = new URL('crash', import.meta.url);
      export default () => void setInterval(() => existsSync(flag) && (rmSync(flag), process.exit(7)), 10);`;
    const { url, folders } = await served({ withProject: true, extension });
    const [first, second] = [await connect(url), await connect(url)];
    await first.run('fill 0 0 0 3 3 3 stone');
    const hash = await first.run('hash');

    writeFileSync(join(folders.user, 'crash'), '');
    const reopened = {
      type: 'notice',
      payload: { level: 'error', text: expect.stringContaining('was reopened') },
    };
    for (const { pushes } of [first, second])
      await vi.waitFor(() => expect(pushes).toContainEqual(reopened), PATIENT);
    expect(await second.run('hash')).toBe(hash);
    await first.run('undo');
    expect(await second.run('count')).toEqual({});
  });
});

describe('a window', () => {
  it('makes a project with a floor that undo leaves, and lists it under its new title', async () => {
    const window = await connect((await served()).url);
    await window.ask('app.create', { name: 'First', floor: 'stone', gameVersion: '1.13.2' });
    await window.run('undo').catch(() => {});
    expect(await window.run('count')).toEqual({ 'minecraft:stone': 64 * 64 });

    await window.ask('project.rename', { title: ' Keep: 2/3 ' });
    const { path, title } = await window.ask('project.details');
    await window.ask('app.close');
    await window.ask('app.open', { path });
    expect(title).toBe('Keep: 2/3');
    expect((await window.ask('app.state')).recent).toMatchObject([{ path, name: title }]);
  });

  it('makes, closes and reopens projects, and keeps the one it has when another is refused', async () => {
    const { url, folders } = await served();
    const window = await connect(url);
    await expect(window.run('hash')).rejects.toThrow('No project is open');
    await window.ask('app.create', { name: '../a/b?' });
    await window.run('setblock 0 0 0 stone');
    const { project, recent } = await window.ask('app.state');
    expect(recent).toMatchObject([{ path: project, name: 'a b' }]);

    writeFileSync(join(folders.user, 'notes.tickstone'), 'not one');
    await expect(window.ask('app.open', { path: join(folders.user, 'notes.tickstone') })).rejects.toThrow(
      'not a Tickstone project',
    );
    await expect(window.ask('app.open', { path: join(folders.user, 'gone') })).rejects.toThrow('nothing at');
    expect(await window.run('count')).toEqual({ 'minecraft:stone': 1 });

    await window.ask('app.close');
    expect(readdirSync(folders.projects)).toEqual(['a b.tickstone']);
    await window.ask('app.open', { path: project });
    expect(await window.run('count')).toEqual({ 'minecraft:stone': 1 });
  });

  it('shares a project that another window has open under any name, and keeps it locked', async () => {
    const { url, folders } = await served();
    const [path, link] = [join(folders.user, 'bare'), join(scratch(), 'link', 'bare')];
    createProject(path);
    symlinkSync(folders.user, dirname(link), 'junction');
    const [first, second] = [await connect(url), await connect(url)];
    await first.ask('app.open', { path });
    await second.ask('app.open', { path: link });
    await first.run('tick step 2');
    expect(await second.run('tick query')).toBe(2);
    expect((await runCli(folders.user, ['check', path])).stderr).toContain('open in another process');
  });

  it('logs failed requests, with a stack where the fault is its own', async () => {
    const { app, url } = await served();
    const window = await connect(url);
    vi.spyOn(app.settings, 'setPreference').mockImplementation(() => JSON.parse('{'));
    for (const method of ['app.newWindow', 'app.newWindow']) await window.ask(method).catch(() => {});
    await window.ask('app.setPreference', { key: 'a', value: 1 }).catch(() => {});
    expect(app.log.lastLines(50).join('\n')).toMatch(
      /^.*Started Tickstone.*\n.*\[warn\] +app.newWindow failed: Only.*\n.*\[error\].*SyntaxError.*\n +at /,
    );
  });

  it('tells an open window of keys that another has rebound, and of no other preference', async () => {
    const { url } = await served();
    const [first, second] = [await connect(url), await connect(url)];
    await first.ask('app.setPreference', { key: 'side.tab', value: 'find' });
    await first.ask('app.setPreference', { key: 'keys.time.start', value: 'J' });
    await first.ask('app.setPreference', { key: 'keys.time.start', value: null });
    const heard = () => second.pushes.filter(({ type }) => type === 'rebound').map(({ payload }) => payload);
    await expect.poll(heard, PATIENT).toEqual([
      { key: 'keys.time.start', value: 'J' },
      { key: 'keys.time.start', value: null },
    ]);
  });

  it('starts over from damaged settings, and shares preferences', async () => {
    const { url, folders } = await served();
    writeFileSync(join(folders.user, 'settings.json'), '{"recent": 3, "prefer');
    await (await connect(url)).ask('app.setPreference', { key: 'theme', value: 'light' });
    expect(await (await connect(url)).ask('app.preferences')).toEqual({ theme: 'light' });
  });
});
