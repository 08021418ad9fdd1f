import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const MEADOW = [
  'fill -12 0 -12 12 7 12 stone',
  'fill -12 8 -12 12 9 12 dirt',
  'fill -12 10 -12 12 10 12 grass_block',
];

async function meadow(...more) {
  const project = await newProject();
  await project.run(...MEADOW, ...more);
  return project;
}

/** The names of a column's blocks, from `bottom` up. */
async function column(project, x, z, bottom, top) {
  const names = [];
  for (let y = bottom; y <= top; y++)
    names.push((await project.run(`block ${x} ${y} ${z}`)).state.match(/:(\w+)/)[1]);
  return names.join(' ');
}

async function heights(project, xs) {
  const blocks = await project.run('blocks -12 0 0 12 40 0');
  return xs.map((x) => Math.max(...blocks.filter((block) => block[0] === x).map((block) => block[1])));
}

it('raises a round mound on subsoil, and carries what stands on it', async () => {
  const project = await meadow('place block 0 11 0 tall_grass', 'setblock 1 11 0 barrel{Lock:"key"}');
  const before = await project.run('hash');
  await project.run('terrain raise 0 10 0 6 3');
  expect(await column(project, 0, 0, 10, 16)).toBe('dirt dirt dirt grass_block tall_grass tall_grass air');
  expect((await project.run('block 1 14 0')).nbt).toContain('key');
  expect(await project.run('block 1 11 0')).toEqual({ state: 'minecraft:dirt', nbt: null });
  expect(await heights(project, [-7, -5, -4, -2, 2, 4, 5, 7])).toEqual([10, 11, 12, 13, 13, 12, 11, 10]);
  expect(await project.run('undo', 'hash')).toBe(before);
});

it('lowers with the soil, while water and trunks follow it down', async () => {
  const project = await meadow(
    'fill 1 11 0 1 14 0 oak_log',
    'fill 0 11 1 0 12 1 water strict',
    'setblock 0 11 1 seagrass strict',
  );
  await project.run('terrain lower 0 14 0 6 3');
  expect(await column(project, 0, 0, 4, 8)).toBe('stone dirt dirt grass_block air');
  expect(await column(project, 1, 0, 7, 11)).toBe('grass_block oak_log oak_log oak_log oak_log');
  expect(await column(project, 0, 1, 7, 11)).toBe('grass_block seagrass water water water');
});

it('cuts through neither a thin floor nor a ceiling, and finds no ground in the sky', async () => {
  const project = await meadow('fill -12 0 -12 12 9 12 air', 'fill -12 13 -12 12 13 12 bricks');
  expect(await project.run('terrain lower 0 10 0 4 5')).toBe(0);
  expect(await project.run('terrain raise 0 200 0 4 5')).toBe(0);
  await project.run('terrain raise 0 10 0 4 9');
  expect(await column(project, 0, 0, 11, 14)).toBe('dirt grass_block bricks air');
});

it('smooths a spike and a pit away, and flattens to the height of the centre', async () => {
  const project = await meadow('fill 0 11 0 0 14 0 dirt', 'fill 2 8 0 2 10 0 air');
  await project.run('terrain smooth 0 10 0 8 2');
  expect(await heights(project, [-1, 0, 1, 2, 3])).toEqual([10, 10, 10, 10, 10]);
  await project.run('terrain raise 0 10 0 5 6', 'terrain flatten 0 12 0 8');
  expect(await heights(project, [-4, 0, 4, 9])).toEqual([12, 12, 12, 10]);
  await project.run('terrain flatten 9 30 0 14');
  expect(await heights(project, [0, 4, 9])).toEqual([10, 10, 10]);
});

it('paints the top of the ground under its cover, by a mask, and alike each time', async () => {
  const lines = [
    'terrain paint 0 12 0 1 2 sand replace grass_block strict',
    'terrain paint 8 10 8 3 2 stone,gravel',
  ];
  const [project, twin] = [
    await meadow('setblock 0 11 0 oak_fence', ...lines),
    await meadow('setblock 0 11 0 oak_fence', ...lines),
  ];
  expect(await column(project, 0, 0, 9, 11)).toBe('dirt sand oak_fence');
  expect((await project.run('count'))['minecraft:sand']).toBe(9);
  expect(await column(project, 8, 8, 8, 10)).toMatch(/^dirt (stone|gravel) (stone|gravel)$/);
  expect(await twin.run('hash')).toBe(await project.run('resimulate', 'hash'));
});

it('tries a stroke without making it, and changes just that', async () => {
  const project = await meadow();
  const operation = {
    kind: 'sculpt',
    mode: 'raise',
    points: [
      [-3, 10, 0],
      [0, 10, 0],
      [3, 10, 0],
    ],
    radius: 4,
    amount: 2,
    updates: false,
  };
  const { changed } = await project.request('world.dryRun', { dimension: 'minecraft:overworld', operation });
  expect(await heights(project, [0])).toEqual([10]);
  expect(await project.perform(operation)).toBe(changed);
  expect(await heights(project, [-3, -1, 0, 3])).toEqual([12, 12, 12, 12]);
});

it('lays blocks as one input, without those that nothing holds', async () => {
  const project = await meadow();
  const lay = (block, xs, y = 11, updates = true) =>
    project.perform({ kind: 'lay', blocks: xs.map((x) => ({ pos: [x, y, 0], block })), updates });
  expect(await lay('redstone_wire', [11, 12, 13])).toEqual({ changed: 2, unsupported: 1 });
  expect((await project.run('block 11 11 0')).state).toContain('east=side');
  expect(await project.run('undo', 'count -12 11 0 13 11 0')).toEqual({});
  for (const block of ['oak_door', 'red_bed', 'sunflower', 'torch', 'rail', 'repeater', 'sand']) {
    expect((await lay(block, [0])).unsupported, block).toBe(0);
    await project.run('undo');
  }
  for (const block of ['oak_door', 'sunflower', 'torch', 'rail', 'repeater', 'wall_torch', 'lever'])
    expect(await lay(block, [0], 20), block).toEqual({ changed: 0, unsupported: 1 });
  expect(await lay('redstone_wire', [0], 20, false)).toEqual({ changed: 1, unsupported: 0 });
});

it('selects all there is, or says that there is nothing', async () => {
  const project = await newProject();
  await expect(project.run('select all')).rejects.toThrow('nothing to select');
  expect(await project.run('setblock -3 5 0 stone', 'setblock 20 6 1 stone', 'select all')).toBe(24 * 2 * 2);
  expect(await project.run('fill 0 0 0 175 0 175 stone', 'select all')).toBe(192 * 384 * 176);
});
