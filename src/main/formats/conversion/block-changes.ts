// How the game has renamed blocks and reshaped their states since 1.13.
import type { Properties } from '#shared/blocks/states.ts';
import type { NamedState } from '../palette.ts';

type Conversion = (state: NamedState) => NamedState;

interface Change {
  readonly version: number;
  readonly forwards: Conversion;
  readonly backwards: Conversion;
}

const SIDES = ['north', 'east', 'south', 'west'];

function renaming(version: number, before: string, after: string): Change {
  const rename =
    (from: string, to: string): Conversion =>
    (state) =>
      state.name === `minecraft:${from}` ? { ...state, name: `minecraft:${to}` } : state;
  return { version, forwards: rename(before, after), backwards: rename(after, before) };
}

function changing(blocks: RegExp, change: (properties: Properties) => Properties): Conversion {
  return ({ name, properties }) => ({
    name,
    properties: blocks.test(name) ? change(properties) : properties,
  });
}

function wallSides(values: Properties): Conversion {
  return changing(/^minecraft:\w+_wall$/, (properties) => {
    const changed = SIDES.filter((side) => Object.hasOwn(values, properties[side]));
    return { ...properties, ...Object.fromEntries(changed.map((side) => [side, values[properties[side]]])) };
  });
}

/** Dust came to store the arms that it had always been drawn with: a line runs through, and a lone dot is a cross. */
function extendDust(properties: Properties): Properties {
  const isBare = (side: string): boolean => properties[side] === 'none';
  const across = (place: number): string[] => [SIDES[(place + 1) % 4], SIDES[(place + 3) % 4]];
  const extended = SIDES.filter((side, place) => isBare(side) && across(place).every(isBare));
  return { ...properties, ...Object.fromEntries(extended.map((side) => [side, 'side'])) };
}

const ORIENTATIONS: Properties = { down: 'down_south', up: 'up_north' };
const unchanged: Conversion = (state) => state;

const CHANGES: readonly Change[] = [
  renaming(1802, 'stone_slab', 'smooth_stone_slab'),
  renaming(1802, 'sign', 'oak_sign'),
  renaming(1802, 'wall_sign', 'oak_wall_sign'),
  {
    version: 2503,
    forwards: wallSides({ true: 'low', false: 'none' }),
    backwards: wallSides({ low: 'true', tall: 'true', none: 'false' }),
  },
  {
    version: 2518,
    forwards: changing(/^minecraft:jigsaw$/, ({ facing }) => ({
      orientation: ORIENTATIONS[facing] ?? `${facing}_up`,
    })),
    backwards: changing(/^minecraft:jigsaw$/, ({ orientation = 'up' }) => ({
      facing: orientation.split('_')[0],
    })),
  },
  { version: 2531, forwards: changing(/^minecraft:redstone_wire$/, extendDust), backwards: unchanged },
  {
    version: 2679,
    forwards(state) {
      if (state.name !== 'minecraft:cauldron') return state;
      return Number(state.properties.level) > 0
        ? { ...state, name: 'minecraft:water_cauldron' }
        : { ...state, properties: {} };
    },
    backwards: renaming(2679, 'cauldron', 'water_cauldron').backwards,
  },
  renaming(2680, 'grass_path', 'dirt_path'),
  renaming(3692, 'grass', 'short_grass'),
  {
    version: 4294,
    forwards: changing(/^minecraft:creaking_heart$/, ({ active, ...rest }) => ({
      ...rest,
      creaking_heart_state: active === 'true' ? 'awake' : 'uprooted',
    })),
    backwards: changing(/^minecraft:creaking_heart$/, ({ creaking_heart_state: state, ...rest }) => ({
      ...rest,
      active: String(state === 'awake'),
    })),
  },
  renaming(4541, 'chain', 'iron_chain'),
];

export function carryState(state: NamedState, from: number, to: number): NamedState {
  const crossed = CHANGES.filter(({ version }) => from < version !== to < version);
  return from < to
    ? crossed.reduce((carried, { forwards }) => forwards(carried), state)
    : crossed.reduceRight((carried, { backwards }) => backwards(carried), state);
}
