import { describe, expect, test } from 'vitest';
import { TURNS } from '#shared/api/editing-operations.ts';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { printState } from '#shared/blocks/states.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { SYMMETRIES } from '#shared/editing/symmetries.ts';
import { turnState } from './turn-state.ts';

const newest = new BlockCatalog(NEWEST_TABLE);

function statesOf(type) {
  return Object.entries(type.properties).reduce(
    (states, [key, values]) => states.flatMap((state) => values.map((value) => ({ ...state, [key]: value }))),
    [{}],
  );
}

/** For each turn, the place among the type's states to which each state goes: -1 for one that does not exist. */
function permutationsOf(type, catalog) {
  const states = statesOf(type);
  const keyOf = (state) =>
    Object.keys(type.properties)
      .map((key) => state[key])
      .join();
  const places = new Map(states.map((state, place) => [keyOf(state), place]));
  const moved = (turn) =>
    states.map((state) => places.get(keyOf(turnState(type.name, state, SYMMETRIES[turn], catalog))) ?? -1);
  return { states, by: Object.fromEntries(TURNS.map((turn) => [turn, moved(turn)])) };
}

/** Pairs of sequences that come to the same. */
const LAWS = [
  [['rotate 90', 'rotate 90', 'rotate 90', 'rotate 90'], []],
  [['rotate 90', 'rotate 90'], ['rotate 180']],
  [['rotate 90', 'rotate 180'], ['rotate 270']],
  [['flip x', 'flip x'], []],
  [['flip y', 'flip y'], []],
  [['flip z', 'flip z'], []],
  [['flip x', 'flip z'], ['rotate 180']],
  [
    ['flip x', 'rotate 90'],
    ['rotate 90', 'flip z'],
  ],
  [
    ['flip y', 'rotate 90'],
    ['rotate 90', 'flip y'],
  ],
];

describe('every state of every block', () => {
  test.each([
    ['the newest version', newest],
    ['1.13', new BlockCatalog(1519)],
  ])('turns and flips to a valid one, as a solid body would, in %s', (_, catalog) => {
    const faults = [];
    let seen = 0;
    for (const type of catalog.all()) {
      const { states, by } = permutationsOf(type, catalog);
      seen += states.length;
      states.forEach((state, start) => {
        const after = (turns) => turns.reduce((place, turn) => by[turn][place], start);
        const invalid = TURNS.filter((turn) => by[turn][start] < 0);
        const broken = LAWS.filter(([left, right]) => after(left) !== after(right));
        if (invalid.length + broken.length > 0)
          faults.push(`${printState(type.name, state)}: ${invalid[0] ?? broken[0]}`);
      });
    }
    expect(faults.slice(0, 10)).toEqual([]);
    expect(seen).toBeGreaterThan(8000);
  });

  test('that points sideways is changed by a quarter turn', () => {
    const points =
      /(facing|orientation)=\w*(north|south|east|west)|axis=[xz]|rotation=|shape=\w*(north|east)/;
    const stuck = newest.all().flatMap((type) =>
      statesOf(type)
        .map((state) => [
          printState(type.name, state),
          printState(type.name, turnState(type.name, state, SYMMETRIES['rotate 90'], newest)),
        ])
        .filter(([before, after]) => points.test(before) && before === after),
    );
    expect(stuck).toEqual([]);
  });
});

test.each([
  ['rotate 90', 'furnace[facing=north]', 'furnace[facing=east]'],
  ['rotate 90', 'oak_log[axis=x]', 'oak_log[axis=z]'],
  ['rotate 90', 'oak_sign[rotation=14]', 'oak_sign[rotation=2]'],
  ['rotate 90', 'rail[shape=north_east]', 'rail[shape=south_east]'],
  ['rotate 90', 'rail[shape=north_south]', 'rail[shape=east_west]'],
  ['rotate 270', 'powered_rail[shape=ascending_north]', 'powered_rail[shape=ascending_west]'],
  ['rotate 90', 'cobblestone_wall[north=tall,west=low]', 'cobblestone_wall[east=tall,north=low]'],
  ['rotate 90', 'redstone_wire[north=up,south=side]', 'redstone_wire[east=up,west=side]'],
  ['rotate 90', 'crafter[orientation=up_north]', 'crafter[orientation=up_east]'],
  ['rotate 90', 'oak_stairs[facing=north,shape=inner_left]', 'oak_stairs[facing=east,shape=inner_left]'],
  ['flip x', 'oak_stairs[facing=north,shape=inner_left]', 'oak_stairs[facing=north,shape=inner_right]'],
  ['flip x', 'oak_stairs[facing=east,shape=outer_right]', 'oak_stairs[facing=west,shape=outer_left]'],
  ['flip x', 'oak_door[facing=north,hinge=left]', 'oak_door[facing=north,hinge=right]'],
  ['flip x', 'chest[facing=south,type=left]', 'chest[facing=south,type=right]'],
  ['flip x', 'oak_sign[rotation=3]', 'oak_sign[rotation=13]'],
  ['flip z', 'oak_sign[rotation=3]', 'oak_sign[rotation=5]'],
  ['flip z', 'rail[shape=south_west]', 'rail[shape=north_west]'],
  ['flip y', 'oak_slab[type=bottom]', 'oak_slab[type=top]'],
  ['flip y', 'oak_door[half=lower]', 'oak_door[half=upper]'],
  ['flip y', 'lever[face=floor]', 'lever[face=ceiling]'],
  ['flip y', 'piston[facing=up]', 'piston[facing=down]'],
  ['flip y', 'hopper[facing=down]', 'hopper[facing=down]'],
  ['flip y', 'cobblestone_wall[up=true]', 'cobblestone_wall[up=true]'],
  ['rotate 90', 'mod:pipe[facing=west,gauge=3]', 'mod:pipe[facing=north,gauge=3]'],
])('%s makes %s into %s', (turn, before, after) => {
  const { name, properties } = newest.parse(before);
  expect(turnState(name, properties, SYMMETRIES[turn], newest)).toEqual(newest.parse(after).properties);
});
