// Before 1.13, block entities held what are now names and properties: a bed's colour, a skull's kind, a pot's plant.
import { catalogOf } from '#shared/blocks/catalog.ts';
import { numberedAs, OLD_NAMES } from '#shared/blocks/numeric.ts';
import {
  EMPTY_COMPOUND,
  getNumber,
  getString,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { NamedState } from '../palette.ts';
import { VERSION } from '../versions.ts';
import { codeOfState, stateOfCode } from './codes.ts';

export const COLOURS =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(
    ' ',
  );
const SKULLS = [
  'skeleton_skull',
  'wither_skeleton_skull',
  'zombie_head',
  'player_head',
  'creeper_head',
  'dragon_head',
];
/** 1.11, in which block entities took ids like those of blocks. */
const NAMESPACED_IDS = 704;

interface Family {
  readonly ids: readonly [before: string, after: string];
  /** The changes to the state, with a name that has no namespace. */
  read(nbt: Compound): { name?: string; properties?: Record<string, string> };
  write(path: string, state: NamedState): Record<string, Tag>;
}

const IDS_BY_OLD_NAME = new Map(
  Object.entries(OLD_NAMES).map(([id, name]) => [`minecraft:${name}`, Number(id)]),
);

export function idOfOldName(name: string): number | undefined {
  return IDS_BY_OLD_NAME.get(name);
}

/** A banner numbers its colour as a dye does, which is backwards. */
const banner = (suffix: string): Family => ({
  ids: ['Banner', 'banner'],
  read: (nbt) => ({ name: COLOURS[15 - ((getNumber(nbt, 'Base') ?? 0) & 15)] + suffix }),
  write: (path) => ({ Base: tag.int(15 - COLOURS.indexOf(path.replace(suffix, ''))) }),
});

const skull = (onWall: boolean): Family => ({
  ids: ['Skull', 'skull'],
  read(nbt) {
    const name = SKULLS[getNumber(nbt, 'SkullType') ?? 0] ?? SKULLS[0];
    if (onWall) return { name: name.replace(/_(skull|head)$/, '_wall_$1') };
    return { name, properties: { rotation: String((getNumber(nbt, 'Rot') ?? 0) & 15) } };
  },
  write: (path, { properties }) => ({
    SkullType: tag.byte(SKULLS.indexOf(path.replace('_wall', ''))),
    Rot: tag.byte(Number(properties.rotation ?? 0)),
  }),
});

const FAMILIES = new Map<string, Family>(
  Object.entries({
    'minecraft:red_bed': {
      ids: ['Bed', 'bed'],
      read: (nbt) => ({ name: `${COLOURS[(getNumber(nbt, 'color') ?? 14) & 15]}_bed` }),
      write: (path) => ({ color: tag.int(COLOURS.indexOf(path.replace('_bed', ''))) }),
    },
    'minecraft:white_banner': banner('_banner'),
    'minecraft:white_wall_banner': banner('_wall_banner'),
    'minecraft:skeleton_skull': skull(false),
    'minecraft:skeleton_wall_skull': skull(true),
    'minecraft:note_block': {
      ids: ['Music', 'noteblock'],
      read: (nbt) => ({
        properties: {
          note: String(Math.max(0, Math.min(24, getNumber(nbt, 'note') ?? 0))),
          powered: String(Boolean(getNumber(nbt, 'powered'))),
        },
      }),
      write: (_, { properties }) => ({
        note: tag.byte(Number(properties.note)),
        powered: tag.byte(Number(properties.powered === 'true')),
      }),
    },
    'minecraft:flower_pot': {
      ids: ['FlowerPot', 'flower_pot'],
      read(nbt) {
        const id = getNumber(nbt, 'Item') ?? idOfOldName(getString(nbt, 'Item') ?? '') ?? 0;
        const plant = stateOfCode(((id & 4095) << 4) | ((getNumber(nbt, 'Data') ?? 0) & 15)).name;
        const name = plant.replace('minecraft:', 'potted_');
        return { name: catalogOf(VERSION.lastNumeric).get(`minecraft:${name}`) ? name : 'flower_pot' };
      },
      write(path) {
        const name = `minecraft:${path === 'flower_pot' ? 'air' : path.replace('potted_', '')}`;
        const code = codeOfState({ name, properties: {} }) ?? 0;
        return { Item: tag.string(`minecraft:${OLD_NAMES[code >> 4]}`), Data: tag.int(code & 15) };
      },
    },
  } satisfies Record<string, Family>),
);

/** A numbered block's state, given its block entity. */
export function withVariant(state: NamedState, nbt: Compound): NamedState {
  const changes = FAMILIES.get(numberedAs(state.name))?.read(nbt);
  if (!changes) return state;
  const name = changes.name ? `minecraft:${changes.name}` : state.name;
  return { name, properties: { ...state.properties, ...changes.properties } };
}

export function hasVariants(name: string): boolean {
  return FAMILIES.has(numberedAs(name));
}

/** The block entity that says what the block's number cannot. */
export function variantData(
  state: NamedState,
  nbt: Compound | undefined,
  dataVersion: number,
): Compound | undefined {
  const family = FAMILIES.get(numberedAs(state.name));
  if (!family) return nbt;
  const [oldId, newId] = family.ids;
  const id = nbt?.get('id') ?? tag.string(dataVersion < NAMESPACED_IDS ? oldId : `minecraft:${newId}`);
  return withTags(nbt ?? EMPTY_COMPOUND, {
    id,
    ...family.write(state.name.replace('minecraft:', ''), state),
  });
}
