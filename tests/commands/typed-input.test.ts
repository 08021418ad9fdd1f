import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

it('takes a line that has one plain meaning', async () => {
  const project = await newProject();
  for (const [typed, meant] of [
    ['/SETBLOCK 1 64 0 STONE STRICT', 'setblock 1 64 0 stone strict'],
    ['setblock  1   64 0  stone', 'setblock 1 64 0 stone'],
    ['setblock\t1\t64\u00a00\u00a0stone\tstrict', 'setblock 1 64 0 stone strict'],
    [
      'setblock 1, 64, 0 Minecraft:Lever[FACE=Floor, facing=east]',
      'setblock 1 64 0 lever[face=floor,facing=east]',
    ],
    ['setblock 12.700 / 64.00000 / -0.300 stone', 'setblock 12 64 -1 stone'],
    ['fill 1,64,0 2.5, 65.5, 1.5, STONE Hollow', 'fill 1 64 0 2 65 1 stone hollow'],
    ['fill 0 0 0 3 3 3 DIRT REPLACE AIR', 'fill 0 0 0 3 3 3 dirt replace air'],
    ['Sphere 0.5 9.5 0.5 2 glass', 'sphere 0 9 0 2 glass'],
    ['entity add PIG 1.5, 64, 0.25', 'entity add pig 1.5 64 0.25'],
    ['EXECUTE  IN THE_NETHER RUN setblock 1, 2, 3 STONE', 'execute in the_nether run setblock 1 2 3 stone'],
    ['Schedule In 1.5S As Gate\tRun SAY  Two,  1.5', 'schedule in 30 as Gate run say  Two,  1.5'],
    ['marker\tadd\t1\t2\t3\tKeep\t5', 'marker add 1 2 3 Keep 5'],
    [
      'SETBLOCK 1, 2, 3 CHEST{CustomName:"A,  B\t1.5"} STRICT',
      'setblock 1 2 3 chest{CustomName:"A,  B\t1.5"} strict',
    ],
    ['STORAGE SET a:b 1, 2, 3 {Big: 1.5f,  L:[1, 2]}', 'storage set a:b 1 2 3 {Big:1.5f,L:[1,2]}'],
  ]) {
    const state = () => project.run(/^entity/.test(meant) ? 'entity list' : 'hash');
    const placed = (value) => (Array.isArray(value) ? value.map(({ pos }) => pos) : value);
    const expected = placed(await project.run(meant).then(state));
    await project.run('undo');
    await expect(project.run(typed).then(state).then(placed), typed).resolves.toEqual(expected);
    await project.run('undo');
  }
});

it('keeps text as it was typed', async () => {
  const project = await newProject();
  await project.run('SAY Hello,\t 1, 2, 3.5', 'say  STONE');
  expect((await project.run('events message')).map(({ text }) => text)).toEqual([
    'Hello,\t 1, 2, 3.5',
    ' STONE',
  ]);
});

it('refuses what is not plain, and points into the line as typed', async () => {
  const project = await newProject();
  for (const line of [
    'sphere 0 0 0 2.5 stone',
    'fill 1,5 2,5 3,5 stone',
    'storage set a:b 0 0 0 {a:1,, B:2}',
  ])
    await expect(project.run(line), line).rejects.toThrow();
  const line = 'SETBLOCK   1, 64, 0 stoen';
  await expect(project.run(line)).rejects.toMatchObject({
    message: /Unknown block/,
    cursor: line.indexOf('stoen'),
  });
  expect(
    (await project.request('console.advise', { line: 'SETBLOCK 1, 2, 3 STONE', cursor: 0 })).error,
  ).toBeNull();
});

it('leaves stored commands strict', async () => {
  const project = await newProject();
  await expect(project.run('function define a:b SETBLOCK 0 0 0 stone')).rejects.toThrow('Unknown command');
});

it("runs WorldEdit's commands on the selection, or names the one that does the job", async () => {
  const project = await newProject();
  await project.run('select 0 0 0 2 2 2', '//set STONE', '//replace stone dirt', '//walls glass');
  expect(await project.run('//distr')).toEqual({ 'minecraft:glass': 24, 'minecraft:dirt': 3 });
  expect(await project.run('//undo', 'setblock 0 0 0 air', '//replace sand')).toBe(26);
  await expect(project.run('//paste')).rejects.toThrow('"paste X Y Z"');
  await expect(project.run('//naturalize')).rejects.toThrow('Unknown command');
});

it('warns of a likely slip, and says what may have been meant', async () => {
  const project = await newProject();
  expect(await project.run('setblock 0 64 0 35:14', 'events message', 'events mesage')).toEqual([]);
  expect(project.notices).toEqual([
    expect.stringContaining('red_wool?'),
    expect.stringContaining('"message"?'),
  ]);
});
