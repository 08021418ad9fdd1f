// Orders that decide races between machines. Command blocks say their names in the order in which they were reached.
import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const SIDES = {
  down: [0, -1, 0],
  up: [0, 1, 0],
  north: [0, 0, -1],
  south: [0, 0, 1],
  west: [-1, 0, 0],
  east: [1, 0, 0],
};
const OPPOSITE = { down: 'up', up: 'down', north: 'south', south: 'north', west: 'east', east: 'west' };

const beside = (pos, side, distance) =>
  pos.map((value, axis) => value + distance * SIDES[side][axis]).join(' ');
const speaker = (pos, side) => `setblock ${beside(pos, side, 2)} command_block{Command:"say ${side}"} strict`;

async function namesSaid(project) {
  return (await project.run('tick step 4', 'events message')).map(({ text }) => text);
}

it('sends shape updates west, east, north, south, down and up', async () => {
  const project = await newProject();
  const pos = [0, 0, 0];
  for (const side of Object.keys(SIDES)) {
    await project.run(
      `setblock ${beside(pos, side, 1)} observer[facing=${OPPOSITE[side]}] strict`,
      speaker(pos, side),
    );
  }
  await project.run('setblock 0 0 0 stone');
  expect(await namesSaid(project)).toEqual(['west', 'east', 'north', 'south', 'down', 'up']);
});

// The game walks a hash set of the positions round the dust. North shares a bucket with west, and south with east.
it.each([
  { pos: [2, 0, 2], buckets: '3 and 5', order: ['north', 'west', 'south', 'east'] },
  { pos: [15, 0, 1], buckets: '15 and 1', order: ['south', 'east', 'north', 'west'] },
])('has dust at $pos update round itself by hash, from buckets $buckets', async ({ pos, order }) => {
  const project = await newProject();
  await project.run(
    `setblock ${beside(pos, 'down', 1)} stone strict`,
    `setblock ${pos.join(' ')} redstone_wire strict`,
  );
  // Each is powered, but does not know so until an update reaches it.
  for (const side of ['north', 'south', 'west', 'east']) {
    await project.run(speaker(pos, side), `setblock ${beside(pos, side, 3)} redstone_block strict`);
  }
  await project.run(`setblock ${beside(pos, 'up', 1)} redstone_block`);
  expect(await namesSaid(project)).toEqual(order);
});
