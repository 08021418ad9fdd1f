import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MAX_COMMAND_CHAIN, MAX_COMMAND_DEPTH } from '#main/project/console/runner.ts';
import { textsOf, writeFiles } from '../support/extensions.ts';
import { newProject } from '../support/project.ts';

const PACK = {
  'pack.mcmeta': '{}',
  'data/map/function/gate/open.mcfunction':
    '\ufeff# The gate\r\nstorage set map:log 1 2 3 \\\r\n  {open:1b}\r\n',
  'data/map/functions/OLD.MCFUNCTION': 'playsound block.bell.use block @a\nexecute as @p run say hi\nsay old',
  'data/map/function/._gate.mcfunction': '\0\0',
  'data/minecraft/tags/function/load.json': '{"values":["map:gate/open",{"id":"map:gone","required":false}]}',
};

function zipOf(files) {
  const entries = Object.entries(files).map(([path, text]) => [`My pack/${path}`, Buffer.from(text)]);
  return join(writeFiles({ 'pack.zip': zipSync(Object.fromEntries(entries)) }), 'pack.zip');
}

const recordsIn = async (project) => (await project.run('storage list map:log')).map(({ pos }) => pos);

describe('function load', () => {
  it.each([
    ['folder', writeFiles],
    ['zip', zipOf],
  ])('takes the functions and tags of a %s', async (_, make) => {
    const project = await newProject();
    expect(await project.run(`function load "${make(PACK)}"`)).toBe(3);
    await project.reopen();
    expect(await project.run('function list')).toEqual(['#minecraft:load', 'map:gate/open', 'map:old']);
    await project.run('function #load');
    expect(await project.run('storage list map:log')).toEqual([{ pos: [1, 2, 3], data: '{open:1b}' }]);
    expect(await project.run('function map:old')).toBe(1);
    expect(project.notices).toEqual([]);
  });

  it('names one file by its place in a pack, or else by its own name', async () => {
    const project = await newProject();
    const folder = writeFiles({ ...PACK, 'Light Show.mcfunction': Buffer.from('\ufeffsay é', 'utf16le') });
    await project.run(`function load "${folder}/Light Show.mcfunction"`);
    await project.run(`function load "${folder}/data/map/function/gate/open.mcfunction"`);
    expect(await project.run('function list')).toEqual(['map:gate/open', 'minecraft:light_show']);
    expect(await project.run('function show light_show')).toBe('say é');
  });

  it('says what is wrong, and where', async () => {
    const project = await newProject();
    const folder = writeFiles({ 'slip.mcfunction': 'say a\n\n  storage sett a', 'notes.txt': 'hello' });
    await expect(project.run(`function load "${folder}/slip.mcfunction"`)).rejects.toThrow(
      'line 3, column 11',
    );
    await expect(project.run(`function load "${folder}/notes.txt"`)).rejects.toThrow('is not a data pack');
    await expect(project.run(`function load "${folder}"`)).rejects.toThrow('holds no functions');
    await expect(project.run(`function load "${folder}/gone"`)).rejects.toThrow('no file or folder');
    expect(await project.run('function list')).toEqual([]);

    await project.run(
      `function load "${writeFiles({ ...PACK, 'data/map/function/bad.mcfunction': 'sya hi' })}"`,
    );
    expect(project.notices).toEqual([expect.stringContaining('map:bad, line 1, column 1: Unknown command')]);
  });
});

describe('a function', () => {
  it('is one input, runs from its origin, and can return early', async () => {
    const project = await newProject();
    await project.run(
      'function define a:f storage set map:log ~ ~ ~ {}',
      'function append a:f storage set map:log ~1 ~ ~ {}',
      'function append a:f execute if block 0 0 0 air run return 7',
      'function append a:f storage set map:log ~2 ~ ~ {}',
    );
    expect(await project.run('execute positioned 5 6 7 run function a:f')).toBe(7);
    expect(await recordsIn(project)).toEqual([
      [5, 6, 7],
      [6, 6, 7],
    ]);
    await project.run('undo');
    expect(await recordsIn(project)).toEqual([]);
  });

  it.each(['place feature oak', 'execute if block 0 0 0 air run locate biome plains', '$say $(name)'])(
    'logs and skips what only the game has: %s',
    async (line) => {
      const project = await newProject();
      await project.run(`function define a:f ${line}`, 'function append a:f say on', 'function a:f');
      expect(await textsOf(project, 'unsupported')).toEqual([`0 a:f, line 1, is not simulated: ${line}`]);
      expect(await textsOf(project, 'message')).toEqual(['0 on']);
    },
  );

  it('changes nothing when a line fails', async () => {
    const project = await newProject();
    await project.run(
      'function define a:f storage set map:log 0 0 0 {}',
      'function append a:f function a:gone',
    );
    await expect(project.run('function a:f')).rejects.toThrow(/Unknown function a:gone.*a:f, line 2/);
    expect(await recordsIn(project)).toEqual([]);
  });

  it.each(['tick step', 'function load "x.zip"', 'execute in overworld run undo'])(
    'cannot run %s',
    async (line) => {
      const project = await newProject();
      await expect(project.run(`function define a:f ${line}`)).rejects.toThrow('only at the console');
      await project.perform({ kind: 'setFunctions', functions: [{ id: 'a:f', source: line }] });
      await expect(project.run('function a:f')).rejects.toThrow('only at the console');
    },
  );

  it('stops at the limits when it runs away', async () => {
    const project = await newProject();
    await project.run('function define a:deep function a:deep');
    await expect(project.run('function a:deep')).rejects.toThrow(`more than ${MAX_COMMAND_DEPTH} deep`);

    const functions = Array.from({ length: 31 }, (_, n) => ({
      id: `a:wide${n}`,
      source: n === 30 ? '' : `function a:wide${n + 1}\n`.repeat(2),
    }));
    await project.perform({ kind: 'setFunctions', functions });
    await expect(project.run('function a:wide0')).rejects.toThrow(`More than ${MAX_COMMAND_CHAIN} commands`);
  });
});

describe('schedule function', () => {
  it('replaces, appends and clears as the game does', async () => {
    const project = await newProject();
    const dues = async () => (await project.run('schedule list')).map(({ name, due }) => `${name} ${due}`);
    await project.run('function define f say hi', 'schedule function f 5', 'schedule function f 1s');
    expect(await dues()).toEqual(['minecraft:f 20']);
    await project.run('schedule function f 3 append');
    await expect(project.run('schedule function f 0')).rejects.toThrow('at least 1');
    await expect(project.run('schedule function g 1')).rejects.toThrow('Unknown function minecraft:g');
    expect(await dues()).toEqual(['minecraft:f 3', 'minecraft:f 20']);
    expect(await project.run('schedule clear f')).toBe(2);
    expect(await project.run('schedule clear f')).toBe(0);
  });

  it('lets a function keep itself going', async () => {
    const project = await newProject();
    await project.run('function define a:loop schedule function a:loop 4', 'function a:loop', 'tick step 10');
    expect(await project.run('schedule list')).toMatchObject([{ name: 'a:loop', due: 12 }]);
  });
});

describe('appending', () => {
  const lines = (count, from = 0) => Array.from({ length: count }, (_, n) => `say ${from + n}`);
  const appends = (...range) => lines(...range).map((line) => `function append a:b ${line}`);

  it('gives the text and the hash of a function saved whole, by any route', async () => {
    const project = await newProject();
    const source = `${lines(12).join('\n')}\n`;
    await project.perform({ kind: 'setFunctions', functions: [{ id: 'a:b', source: 'say 0' }] });
    await project.run('function define a:b/c say other', ...appends(12, 1), 'undo');
    await project.reopen();
    expect([await project.run('function show a:b'), await project.run('function a:b')]).toEqual([source, 12]);
    expect(await project.run('function list')).toEqual(['a:b', 'a:b/c']);
    await expect(project.run('function append a:b setblok')).rejects.toThrow('line 13');

    const hash = await project.run('hash');
    expect(await project.run('function remove a:b', 'function list')).toEqual(['a:b/c']);
    await project.perform({ kind: 'setFunctions', functions: [{ id: 'a:b', source }] });
    expect(await project.run('hash')).toBe(hash);
  });

  it('stores only the new line', async () => {
    const project = await newProject();
    await project.run(...appends(300));
    const { inputs } = project.workspace.history;
    expect(JSON.stringify(inputs.intent(300)).length).toBeLessThan(
      JSON.stringify(inputs.intent(1)).length + 5,
    );
  });
});
