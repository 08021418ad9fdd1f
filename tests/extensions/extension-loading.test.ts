import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '#main/host/project.ts';
import { ProjectHost } from '#main/host/threads/project-host.ts';
import { textsOf, writeFiles } from '../support/extensions.ts';
import { newProject, scratch, WORKER } from '../support/project.ts';

const answering = (name, value) => `export default (api) => api.command('${name}').runs('', () => ${value});`;

describe('loading', () => {
  it("finds files and folders in the user's folder, and takes others from anywhere", async () => {
    const userFolder = writeFiles({
      'extensions/a.JS': `\ufeff${answering('a', 1)}`,
      'extensions/b/index.ts': `import { two } from './lib/two.ts';\r\n${answering('b', 'two')}`,
      'extensions/b/lib/two.ts': 'enum N { Two = 2 }\nexport const two: number = N.Two;',
      'extensions/c.ts': answering('c', '"overruled"'),
      'extensions/_helper.ts': '',
      'extensions/notes.txt': '',
      'node_modules/my pack/c.ts': Buffer.from(`\ufeff${answering('c', '3 as number')}`, 'utf16le'),
      'elsewhere/index.ts': `import { four } from './four.js';${answering('d', 'four')}`,
      'elsewhere/four.ts': 'export const four = 4;',
    });
    symlinkSync(join(userFolder, 'elsewhere'), join(userFolder, 'extensions/d'), 'junction');
    const project = await newProject({
      userFolder,
      extensions: [join(userFolder, 'node_modules/my pack/c.ts')],
    });
    expect(project.notices).toEqual([]);
    expect(await Promise.all(['a', 'b', 'c', 'd'].map((line) => project.run(line)))).toEqual([1, 2, 3, 4]);
    expect(await project.run('extension list')).toHaveLength(4);
  });

  it.each([
    ['\n\nconst a: = 1;', /bad\.ts, line 3/],
    [
      "export default (api) => {\n  api.command('half').runs('', () => 1);\n  api.nope();\n};",
      /nope.*bad\.ts:3/,
    ],
    ['export const a = 1;', /default export must be a function/],
    ["import { Tickstone } from 'tickstone'; export default Tickstone;", /import type/],
    ["import './gone.ts';", /gone\.ts/],
    ["export default (api) => api.storage('markers');", /not an id for a storage/],
    ["export default async (api) => api.action('tickstone:command', { run() {} });", /namespace .* is taken/],
  ])('names one that fails, leaves nothing of it, and loads the rest: %j', async (text, error) => {
    const folder = writeFiles({ 'bad.ts': text, 'good.ts': answering('good', 1) });
    const project = await newProject({
      extensions: ['bad.ts', 'missing.ts', 'good.ts'].map((file) => join(folder, file)),
    });
    expect(project.notices).toEqual([expect.stringMatching(error), expect.stringContaining('missing.ts')]);
    expect(project.notices[0]).toContain('The extension bad is off');
    expect(await project.run('good')).toBe(1);
    await expect(project.run('half')).rejects.toThrow('Unknown command');
  });

  // Any link but a junction takes Developer Mode on Windows.
  const withLinks = it.skipIf(process.platform === 'win32');

  withLinks('follows a link to a file, and imports from beside its target', async () => {
    const userFolder = writeFiles({
      'extensions/notes.txt': '',
      'elsewhere/d.ts': `import { four } from './four.ts';${answering('d', 'four')}`,
      'elsewhere/four.ts': 'export const four = 4;',
    });
    symlinkSync(join(userFolder, 'elsewhere/d.ts'), join(userFolder, 'extensions/d.ts'));
    expect(await (await newProject({ userFolder })).run('d')).toBe(4);
  });

  withLinks('opens the project though part of the folder cannot be read', async () => {
    const userFolder = writeFiles({ 'extensions/good.js': answering('good', 1) });
    symlinkSync('circle', join(userFolder, 'extensions/circle'));
    const project = await newProject({ userFolder });
    expect(project.notices).toEqual([expect.stringContaining('The extension circle is off')]);
    expect(await project.run('good')).toBe(1);
  });

  it('lets extensions share an event that they define', async () => {
    const define = "api.defineEvent.combined('test:price', (replies) => Math.max(...replies))";
    const userFolder = writeFiles({
      'extensions/a.js': `export default (api) => { const e = ${define}; e.on(() => 1); api.command('ask').runs('', () => e.trigger({ n: 4 }).value); };`,
      'extensions/b.js': `export default (api) => ${define}.on(({ n }) => n * 2);`,
    });
    expect(await (await newProject({ userFolder })).run('ask')).toBe(8);
  });

  it('reloads changed code, and marks what was recorded under the old as stale', async () => {
    const userFolder = writeFiles({
      'extensions/e/index.ts':
        "import word from './word.ts'; export default (api) => api.events.afterTick.on((_, world) => world.say(word));",
      'extensions/e/word.ts': "export default 'old';",
    });
    const project = await newProject({ userFolder });
    await project.run('tick step 2', 'tick goto 1', 'extension reload');
    await project.reopen();
    expect(project.workspace.status.stale).toBe(false);

    writeFiles({ 'extensions/e/word.ts': "export default 'new';" }, userFolder);
    await project.run('extension reload');
    expect(project.workspace.status.stale).toBe(true);
    await project.run('tick step');
    expect(await textsOf(project, 'message')).toEqual(['1 old', '2 old']);
    await project.run('tick back', 'resimulate', 'tick step');
    expect(await textsOf(project, 'message')).toEqual(['1 old', '2 new']);
  });

  it('adds an example to the folder, and never overwrites it', async () => {
    const userFolder = scratch();
    const project = await newProject({ userFolder });
    await project.request('extensions.addExample', { name: 'radar' });
    expect(await project.run('radar scan 0 0 0')).toEqual([]);
    expect(readFileSync(join(userFolder, 'extensions/.types/index.d.ts'), 'utf8')).toContain('export type');
    await expect(project.request('extensions.addExample', { name: 'radar' })).rejects.toThrow(
      'already exists',
    );
  });

  it("serves a window module's scripts, and nothing else", async () => {
    const userFolder = writeFiles({
      'extensions/w/window.ts': 'export const a: number = 1;',
      'extensions/w/key.txt': '',
      'extensions/_private.ts': '',
    });
    const project = await newProject({ userFolder });
    const [, key] = (await project.request('extensions.list')).extensions[0].windowModule.split('/');
    const fetch = (path) => project.request('extensions.module', { path });
    expect(await fetch(`${key}/window.ts`)).toMatch(/^export const a +=/);
    for (const path of [`${key}/key.txt`, `${key}/../_private.ts`, `${key}/`, 'guess/window.ts'])
      expect(await fetch(path)).toBeNull();
  });
});

describe("in the project's thread", () => {
  async function hosted(text) {
    const folder = writeFiles({ 'culprit.js': text, 'innocent.js': answering('innocent', 1) });
    const path = join(folder, 'test.tickstone');
    createProject(path);
    const host = await ProjectHost.open(WORKER, {
      path,
      extensions: [join(folder, 'innocent.js'), join(folder, 'culprit.js')],
    });
    const notices = [];
    const { request } = host.connect(
      'test',
      ({ type, payload }) => type === 'notice' && notices.push(payload.text),
    );
    const run = async (line) => {
      const reply = await request('console.run', { lines: [line] });
      return reply.ok ? reply.value[0].value : reply.error.message;
    };
    return { host, notices, run };
  }

  // Together, since each must wait for the watchdog.
  it('turns off an extension that hangs or ends it, and keeps the project whole', async () => {
    const culprits = [
      'for (;;);',
      'export default (api) => api.events.afterTick.on(() => { for (;;); });',
      'export default (api) => api.events.afterTick.on(() => void setImmediate(() => Promise.resolve().then(() => { for (;;); })));',
      'export default (api) => api.events.afterTick.on(() => process.exit());',
      'export default (api) => api.events.afterTick.on((_, world) => { for (;;) world.cancel("none"); });',
    ];
    await Promise.all(
      culprits.map(async (text) => {
        const { host, notices, run } = await hosted(text);
        onTestFinished(() => host.close());
        await run('setblock 0 0 0 stone');
        await run('tick step');
        await expect
          .poll(() => notices.join(), { timeout: 60_000 })
          .toContain('The extension culprit is off');
        expect(await run('extension list')).toMatchObject([{ state: 'running' }, { state: 'hung' }]);
        expect(await run('count')).toEqual({ 'minecraft:stone': 1 });
      }),
    );
  });

  it('leaves on an extension that is slow but still writing', async () => {
    const { host, notices, run } =
      await hosted(`export default (api) => api.command('slow').runs('', (_, { world }) => {
      for (let x = 0; x < 14; x++) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
        world.setBlock([x, 0, 0], 'stone');
      }
    });`);
    onTestFinished(() => host.close());
    await run('slow');
    expect([await run('count'), notices]).toEqual([{ 'minecraft:stone': 14 }, []]);
  });

  it('names the extension whose timer or promise fails', async () => {
    const { host, notices, run } = await hosted(
      "export default (api) => api.events.afterTick.on(() => { setTimeout(() => { throw new Error('late'); }); Promise.reject(new Error('lost')); });",
    );
    onTestFinished(() => host.close());
    await run('tick step');
    await expect
      .poll(() => notices.toSorted(), { timeout: 60_000 })
      .toEqual(['late', 'lost'].map((word) => `The extension culprit failed: ${word} (culprit.js:1)`));
  });
});
