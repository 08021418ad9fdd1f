import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/command-line.ts';
import { projectWithApi, writeFiles } from '../support/extensions.ts';
import { newProject, scratch } from '../support/project.ts';

it('starts with an extension that passes its own test, and is not overwritten', async () => {
  const home = scratch();
  const folder = join(home, 'My Show');
  expect(await runCli(home, ['extension', 'new', 'My Show'])).toMatchObject({ status: 0 });
  await runCli(folder, ['new', 'test.tickstone']);
  const tested = await runCli(folder, ['run', 'test.tickstone', 'test.mcfunction', '--extension', '.']);
  expect(tested).toMatchObject({ status: 0 });
  expect(await runCli(home, ['extension', 'new', folder])).toMatchObject({ status: 1 });
});

describe('NBT without fields', () => {
  const RECORD = '{b:1b,f:0.1f,d:2.0d,s:3s,l:4L,in:{list:[1.0f,2.0f]}}';
  const dataAt = async (project, x) =>
    (await project.run('storage list t:s')).find(({ pos }) => pos[0] === x).data;

  it('keeps its types when it is written back, moved or changed', async () => {
    const { api, project, write } = await projectWithApi();
    const storage = api.storage('t:s');
    await project.run(`storage set t:s 0 0 0 ${RECORD}`);
    const stored = await dataAt(project, 0);
    await write((world) => {
      const data = storage.get(world, [0, 0, 0]);
      storage.set(world, [1, 0, 0], data);
      storage.set(world, [0, 0, 0], { ...data, b: data.b + 1, s: 70_000 });
    });
    expect(await dataAt(project, 1)).toBe(stored);
    expect(await dataAt(project, 0)).toBe(stored.replace('1b', '2b').replace('3s', '70000'));
  });

  it('can be given each type', async () => {
    const { api, project, write } = await projectWithApi();
    const { byte, short, float, double } = api.nbt;
    const data = {
      b: byte(1),
      f: float(0.1),
      d: double(2),
      s: short(3),
      l: 4n,
      in: { list: [1, 2].map(float) },
    };
    await write((world) => api.storage('t:s').set(world, [1, 0, 0], data));
    await project.run(`storage set t:s 0 0 0 ${RECORD}`);
    expect(await dataAt(project, 1)).toBe(await dataAt(project, 0));
    expect(() => byte(200)).toThrow('cannot be saved');
  });
});

it('has long and compound fields', async () => {
  const owner = {
    type: 'compound',
    fields: { name: { type: 'string' }, since: { type: 'long', default: 5n } },
  };
  const seen = [];
  const { project } = await projectWithApi((api) =>
    api.block('t:safe', {
      fields: { code: { type: 'long' }, owner },
      used: ({ fields }) => seen.push(fields),
    }),
  );
  await project.run(
    'setblock 0 0 0 t:safe{owner:{name:"Al"}}',
    'fields 0 0 0 set code 9007199254740993',
    'use 0 0 0',
  );
  expect(seen).toEqual([{ code: 9007199254740993n, owner: { name: 'Al', since: 5n } }]);
  expect(await project.run('fields 0 0 0')).toEqual({
    code: '9007199254740993',
    owner: { name: 'Al', since: '5' },
  });
  expect((await project.run('block 0 0 0')).nbt).toContain('code:9007199254740993L');
  await expect(project.run('fields 0 0 0 set owner {"name":3}')).rejects.toThrow('whose name is text');
});

it("says an error's file and line wherever it shows", async () => {
  const folder = writeFiles({
    'slip.ts': `export default ({ command }: any) =>\n  command('slip').runs('', () =>\n    (undefined as any).x);`,
    'fancy.ts': `const mark = (value: unknown) => value;\n\n@mark\nclass Fancy {}\nexport default () => {};`,
  });
  const project = await newProject({ extensions: ['slip.ts', 'fancy.ts'].map((name) => join(folder, name)) });
  await expect(project.run('slip')).rejects.toThrow('(slip.ts:3)');
  const [{ text }] = await project.run('schedule in 1 run slip', 'tick step', 'events error');
  expect(text).toContain('(slip.ts:3)');
  expect((await project.run('extension list')).flatMap(({ errors }) => errors)).toEqual([
    expect.stringContaining('(slip.ts:3)'),
    'Decorators are not supported (fancy.ts, line 3)',
  ]);
});

it('hands a combiner the payload, and listens to defined events by id', async () => {
  const { api } = await projectWithApi();
  const price = api.defineEvent.combined('t:price', (fees, { base }) => base + Math.max(...fees));
  api.listen({ 't:price': ({ base }) => base / 2 });
  expect(price.trigger({ base: 10 }).value).toBe(15);
});

it('suggests by earlier arguments, in a form that parses', async () => {
  const { api, project } = await projectWithApi();
  const place = api.args.suggesting(api.args.text, (_typed, { pos }) => [`Far keep ${pos[0]}`]);
  api
    .command('visit')
    .argument('pos', api.args.pos)
    .argument('place', place)
    .runs('', (args) => args.place);
  for (const line of ['visit 7 0 0 F', 'visit 7 0 0 "Far k']) {
    const [{ start, text }] = (await project.request('console.advise', { line, cursor: line.length }))
      .completions;
    expect(await project.run(line.slice(0, start) + text)).toBe('Far keep 7');
  }
});

it("takes the game's permission levels", async () => {
  const { api, project } = await projectWithApi();
  api
    .command('two')
    .requires(2)
    .runs('', (_, { world }) => world.setBlock([0, 0, 0], 'stone'));
  api
    .command('three')
    .requires(3)
    .runs('', async () => 3);
  expect(await project.run('schedule in 1 run two', 'tick step', 'count')).toEqual({ 'minecraft:stone': 1 });
  expect(await project.run('three')).toBe(3);
  await expect(project.run('schedule in 1 run three')).rejects.toThrow('only at the console');
  expect(() => api.command('five').requires(5)).toThrow('from 0 to 4');
});
