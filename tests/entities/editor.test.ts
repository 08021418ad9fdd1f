// The editor, the files and the debugger see the same entities as the game.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newStage, stageOf } from '../support/entities.ts';
import { filesIn } from '../support/exports.ts';
import { chunk, folderOf, levelDat, record, region } from '../support/game-files.ts';
import { importedProject, scratch } from '../support/project.ts';

const inChunk = (x, entities) => record(`{DataVersion:4189,Position:[I;${x},0],Entities:[${entities}]}`);
const world = () =>
  folderOf({
    'level.dat': levelDat(),
    'region/r.0.0.mca': region({ 0: record(chunk()), 20: record(chunk({ x: 20 })) }),
    'entities/r.0.0.mca': region({
      0: inChunk(
        0,
        '{id:"minecraft:armor_stand",Pos:[1d,20d,1d],UUID:[I;0,0,0,1],Tags:[a],Mod:7,NoGravity:1b,Passengers:[{id:"minecraft:pig",Pos:[1d,22d,1d],UUID:[I;0,0,0,2],Tags:[b]}]},{id:"minecraft:marker",Pos:[2d,20d,2d],UUID:[I;0,0,0,3],Tags:[c]}',
      ),
      20: inChunk(20, '{id:"minecraft:marker",Pos:[321d,20d,1d],UUID:[I;0,0,0,4],Tags:[far]}'),
    }),
  });

async function exported(project) {
  const target = join(scratch(), 'out');
  await project.run(`export ${JSON.stringify(target)}`);
  return target;
}

it('shows imported entities to the game only in loaded chunks, and exports the untouched byte for byte', async () => {
  const source = world();
  const { project, run, names, result } = stageOf(await importedProject(source));
  await run('forceload add 0 0');
  expect(await names('@e')).toBe('a b c');
  expect(await result('data get entity 0-0-0-0-4')).toBe(null);
  await run('tick step 1', 'forceload add 320 0', 'tick step 1');
  await project.reopen();
  expect(await names('@e')).toBe('a b c far');
  expect(filesIn(join(await exported(project), 'entities'))).toEqual(filesIn(join(source, 'entities')));
  await run('tick goto 0');
  expect(project.workspace.game.entities.byUuid('00000000-0000-0000-0000-000000000004')).toBeUndefined();
});

it('keeps the id, the place in the order and the foreign keys of an imported entity that the game changes', async () => {
  const { project, run, names } = stageOf(await importedProject(world()));
  await run(
    'forceload add 0 0',
    'forceload add 320 0',
    'tick step 1',
    'tp 0-0-0-0-1 322.0 20 2.0',
    'kill 0-0-0-0-3',
  );
  expect(await names('@e')).toBe('a b far');
  expect(await project.run('entity get e0_0_0_0')).toMatch(
    /Mod:7.*Pos:\[322.0d,20.0d,2.0d\].*Passengers:\[\{id:"minecraft:pig"/,
  );

  const reread = await importedProject(await exported(project));
  expect((await reread.run('entity list')).map(({ id, type }) => `${id} ${type}`)).toEqual([
    'e0_20_0_0 minecraft:marker',
    'e0_20_0_1 minecraft:armor_stand',
  ]);
  await run('tick goto 0');
  expect((await project.run('entity list')).map(({ id }) => id)).toEqual([
    'e0_0_0_0',
    'e0_0_0_1',
    'e0_20_0_0',
  ]);
});

it("lets the game work on the editor's entities, and the editor on the game's", async () => {
  const { project, run, names, tagged } = await newStage();
  const added = await project.run('entity add marker 1 1 1 {Tags:[a]}');
  await run('summon pig 2 2 2 {Tags:[b],Passengers:[{id:marker,Tags:[c]}]}', 'tp @n[tag=a] 3.0 3 3.0');
  const { id } = tagged('b');
  await project.run(`entity merge ${id} {Health:3}`, `entity move ${id} 20 2 2`);
  expect((await project.run('entity list')).map((each) => [each.id, each.pos])).toEqual([
    [added, [3, 3, 3]],
    [id, tagged('b').pos],
  ]);
  expect([tagged('b').number('Health'), tagged('c').x]).toEqual([3, tagged('b').x]);

  await project.run('tick step 1', `entity set ${id} {id:"minecraft:cow",Pos:[1d,1d,1d],Tags:[cow]}`);
  expect([await names('@e'), tagged('cow').id]).toEqual(['a cow', id]);
  await project.run(`entity remove ${added}`);
  expect(await names('@e')).toBe('cow');
  await run('tick goto 0');
  expect(await names('@e')).toBe('a b c');
});

it('tells the window of each change', async () => {
  const { project, run } = await newStage();
  await run('summon interaction 0.0 0 0.0 {width:2f,height:3f}');
  project.pushes.length = 0;
  await run('tp @e 1.0 0 0.0');
  expect(project.pushes.flatMap(({ payload }) => payload.topics ?? [])).toContain('entities');
  const near = await project.request('world.entities', {
    dimension: 'minecraft:overworld',
    near: [0, 0, 0],
    radius: 8,
    limit: 9,
  });
  expect(near).toMatchObject([{ label: 'interaction', pos: [1, 0, 0] }]);
});

it('explains why an entity is gone, and lists it where two moments differ', async () => {
  const { project, run, tagged } = await newStage();
  await run('summon pig 0 0 0 {Tags:[a],NoAI:1b}', 'summon marker 0 0 0 {Tags:[b]}', 'tick step 1');
  const [pig, marker] = [tagged('a').id, tagged('b').id];
  await run('kill @n[tag=a]', 'tp @n[tag=b] 4.0 0 0.0', 'tick step 30');
  expect((await project.run(`why entity ${pig}`)).map(({ text }) => text)).toEqual([
    expect.stringContaining(`pig ${pig} removed`),
    expect.stringContaining('took its turn'),
    expect.stringContaining(`pig ${pig} died`),
    expect.stringContaining('kill @n[tag=a]'),
  ]);
  await expect(project.run('why entity s99')).rejects.toThrow('There is no entity s99');

  const { branch } = project.workspace.status;
  const { differences } = await project.request('branches.compare', {
    from: { branch, tick: 0 },
    to: { branch, tick: 31 },
  });
  expect(differences.map(({ text }) => text)).toEqual([`pig ${pig}: removed`, `marker ${marker}: moved`]);
});

it('keeps entities out of a chunk that cannot be exported', async () => {
  const regions = region({ 0: record(chunk()), 1: record(chunk({ x: 1, version: 99_999 })) });
  const { project, run, result } = stageOf(
    await importedProject(folderOf({ 'level.dat': levelDat(), 'region/r.0.0.mca': regions })),
  );
  await run('forceload add 0 0', 'summon marker 1 0 1');
  expect([await result('summon marker 17 0 1'), await result('tp @e 17 0 1')]).toEqual([null, null]);
  expect((await project.run('events error'))[0].text).toContain('Chunk 1, 0 cannot be edited');
});
