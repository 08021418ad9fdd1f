import { expect, it } from 'vitest';
import { BlockCatalog } from '../blocks/catalog.ts';
import { printState, splitState } from '../blocks/states.ts';
import { NEWEST_TABLE } from '../blocks/versions.ts';
import { overGround, pathBetween, rowOf } from './laying.ts';
import { turned, upended } from './turning.ts';

const catalog = new BlockCatalog(NEWEST_TABLE);
const AIR = 'minecraft:air';
const held = (name) => printState(`minecraft:${name}`, catalog.complete(`minecraft:${name}`, {}));
const corner = pathBetween([0, 0, 0], [-1, 0, 2], false);

it('goes along the longer side first, and round the corner unless kept straight', () => {
  expect(corner.join(' ')).toBe('0,0,0 0,0,1 0,0,2 -1,0,2');
  expect(pathBetween([0, 0, 0], [-1, 0, 2], true)).toEqual(corner.slice(0, 3));
});

it('follows steps, crosses dust, and keeps level over a chasm', () => {
  const heights = [-1, 0, 1, 1, -50, 0];
  const stateAt = ([x, y]) =>
    y <= heights[x] ? 'minecraft:stone' : x === 3 && y === 2 ? held('redstone_wire') : AIR;
  const path = overGround(pathBetween([0, 0, 0], [5, 0, 0], false), stateAt);
  expect(path.map(([, y]) => y)).toEqual([0, 1, 2, 2, 2, 1]);
  expect(rowOf(held('redstone_wire'), path, {}, stateAt, catalog).map(({ pos }) => pos[0])).toEqual([
    0, 1, 2, 4, 5,
  ]);
});

it.each([
  ['repeater', 'facing', {}, 'north north east east'],
  ['hopper', 'facing', {}, 'south south west west'],
  ['oak_log', 'axis', {}, 'z z x x'],
  ['oak_log', 'axis', { axis: 'y' }, 'y y y y'],
  ['oak_stairs', 'shape', {}, 'straight straight straight straight'],
])('lays %s with its %s along the row', (name, key, fixed, expected) => {
  const row = rowOf(held(name), corner, fixed, () => AIR, catalog);
  expect(row.map(({ state }) => splitState(state).properties[key]).join(' ')).toBe(expected);
});

it('turns a block through the ways that it can point', () => {
  expect(turned(held('piston'), 1, catalog)).toEqual({ facing: 'east' });
  expect(turned(held('piston'), -1, catalog)).toEqual({ facing: 'down' });
  expect(turned(held('oak_stairs'), -1, catalog)).toEqual({ facing: 'west' });
  expect(turned(held('oak_sign'), 1, catalog)).toHaveProperty('rotation');
  expect(turned(held('stone'), 1, catalog)).toBeUndefined();
  expect(upended(held('oak_slab'), catalog)).toEqual({ type: 'top' });
  expect(upended(held('oak_door'), catalog)).toBeUndefined();
});
