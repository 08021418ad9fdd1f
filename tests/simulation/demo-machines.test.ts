import { expect, it } from 'vitest';
import { clock, pistonDoor } from '../../resources/demo/machines.ts';
import { newRig } from '../support/rig.ts';

async function built(machine) {
  const rig = await newRig();
  await rig.set(...machine.blocks.map(([pos, state]) => `${pos.join(' ')} ${state} strict`));
  return { ...rig, pull: () => rig.run(`use ${machine.lever.join(' ')}`) };
}

it('opens the piston door, and closes it to just as it was', async () => {
  const rig = await built(pistonDoor([0, 0, 0]));
  const shut = await rig.run('blocks 0 0 0 8 4 6');
  await rig.pull();
  await rig.step(12);
  expect(await rig.run('blocks 3 1 1 4 2 1')).toEqual([]);
  await rig.pull();
  await rig.step(12);
  expect(await rig.run('blocks 0 0 0 8 4 6')).toEqual(shut);
});

it('runs the clock with a period of 92 ticks, and stops it as it began', async () => {
  const rig = await built(clock([0, 0, 0]));
  const still = await rig.run('blocks 0 0 0 6 2 6');
  await rig.pull();
  expect(await rig.watch('1 1 0', 'lit', 100)).toEqual(['2:true', '48:false', '94:true']);
  await rig.pull();
  await rig.step(100);
  expect(await rig.run('blocks 0 0 0 6 2 6')).toEqual(still);
});
