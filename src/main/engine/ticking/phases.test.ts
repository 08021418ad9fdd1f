import { expect, it } from 'vitest';
import { newRig } from '../../../../tests/support/rig.ts';

it('runs added phases at their places in the tick, whatever order they were added in', async () => {
  const rig = await newRig();
  const { phases, mechanics } = rig.project.workspace.world;
  const ran = [];
  for (const name of ['gameTests', 'entities', 'functions']) phases.add(name, { run: () => ran.push(name) });
  mechanics.behaviours.register('test:probe', {
    arrived: (ref) => ref.scheduleTick(1),
    tick: (ref) => (ran.push('block tick'), ref.queueEvent(0, 0)),
    blockEvent: () => ran.push('block event'),
    tickBlockEntity: () => ran.push('block entity'),
  });
  await rig.set('0 5 0 test:probe');
  await rig.run('tick step');
  expect(ran).toEqual(['functions', 'block tick', 'block event', 'entities', 'block entity', 'gameTests']);
});
