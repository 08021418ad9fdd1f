import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importedProject, scratch } from '../support/project.ts';
import { holding, newRig } from '../support/rig.ts';

const BOX = '0 0 0 24 3 4';

/** An observer clock across a chunk border, a pressed button, a piston in mid-stroke, a hopper cooling down and water on its way. */
async function busyRig() {
  const rig = await newRig();
  await rig.set('15 0 0 observer[facing=east]', '16 0 0 observer[facing=west]');
  await rig.run(
    'setblock 20 0 0 stone',
    'setblock 20 1 0 oak_button[face=floor]',
    'schedule in 1 run use 20 1 0',
  );
  await rig.set('0 0 0 barrel', `0 1 0 hopper${holding('9 stone')}`);
  await rig.run('fill 6 0 1 12 0 3 glass', 'fill 7 0 2 11 0 2 air', 'setblock 7 0 2 water', 'tick step 6');
  await rig.set('3 0 4 piston[facing=up]', '3 1 4 gold_block', '2 0 4 redstone_block');
  await rig.step();
  return rig;
}

async function future(project, dy) {
  const box = `0 ${dy} 0 24 ${3 + dy} 4`;
  const seen = [];
  for (let tick = 0; tick < 16; tick++) {
    const blocks = (await project.run('tick step', `blocks ${box}`)).map(([x, y, z, state]) =>
      [x, y - dy, z, state].join(),
    );
    seen.push([blocks, (await project.run(`block 0 ${dy} 0`)).nbt.match(/count: ?(\d+)/)[1]]);
  }
  return seen;
}

describe.each([
  ['world', 'exported', 0],
  ['litematic', 'exported.litematic', 1],
])('a machine exported as a %s in mid-stroke', (format, name, dy) => {
  async function exported() {
    const rig = await busyRig();
    const path = join(scratch(), name);
    const box = format === 'world' ? undefined : { min: [0, -1, 0], max: [24, 3, 4] };
    await rig.project.request('files.export', { target: path, format, box });
    return { original: rig.project, copy: await importedProject(path) };
  }

  it('sleeps until it is woken, and then goes on just as the original does', async () => {
    const { original, copy } = await exported();
    const activity = () => copy.request('simulation.activity', { dimension: 'overworld', pos: [15, dy, 0] });
    const asleep = await copy.run(`blocks ${BOX}`);
    expect(await copy.run('tick step 7', `blocks ${BOX}`)).toEqual(asleep);
    expect((await activity()).asleep).toBe(true);

    // Both chunks have pending ticks, so they wake together.
    expect(await copy.run('forceload add 0 0')).toBe(2);
    expect(await copy.run('forceload add 0 0 31 15')).toBe(0);
    expect((await activity()).asleep).toBe(false);
    expect(await future(copy, dy)).toEqual(await future(original, 0));
  });

  it('wakes when an edit reaches it, and sleeps again when that is undone', async () => {
    const { copy } = await exported();
    const landed = async () => (await copy.run('tick step 3', `block 3 ${2 + dy} 4`)).state;
    await copy.run(`setblock 9 ${3 + dy} 0 stone`);
    expect(await landed()).toBe('minecraft:gold_block');
    await copy.run('undo');
    expect(await landed()).toContain('moving_piston');
  });
});

it('refuses to wake too many chunks at once, and accepts the forms of remove', async () => {
  const rig = await newRig();
  await expect(rig.run('forceload add 0 0 9000 9000')).rejects.toThrow('at most 16,384');
  expect(await rig.run('forceload remove 0 0', 'forceload remove 0 0 40 40', 'forceload remove all')).toBe(0);
});
