// A block entity as the game would save it. What is stored holds only what was given, so the rest is filled in on reading.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import {
  EMPTY_COMPOUND,
  getCompounds,
  getNumber,
  getString,
  numberOf,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { mergeTags } from '../../engine/edits/tags.ts';
import type { Level } from '../../engine/world/level.ts';
import { readStack, writeStack } from '../items/stack.ts';

const FURNACES = 'furnace blast_furnace smoker';
const SIGNS = 'sign hanging_sign';

const signSides = (blank: string): string => {
  const side = `{color:"black",has_glowing_text:0b,messages:[${[blank, blank, blank, blank]}]}`;
  return `front_text:${side},back_text:${side},is_waxed:0b`;
};

/** The fields that these types always save, from one release and until another. */
const DEFAULTS: readonly (readonly [types: string, fields: string, since?: string, until?: string])[] = [
  [
    `barrel chest trapped_chest dispenser dropper hopper crafter brewing_stand campfire chiseled_bookshelf shelf ${FURNACES}`,
    'Items:[]',
  ],
  ['hopper', 'TransferCooldown:-1'],
  ['crafter', 'crafting_ticks_remaining:0,triggered:0,disabled_slots:[I;]'],
  ['brewing_stand', 'BrewTime:0s,Fuel:0b'],
  ['campfire', 'CookingTimes:[I;0,0,0,0],CookingTotalTimes:[I;0,0,0,0]'],
  ['chiseled_bookshelf', 'last_interacted_slot:-1'],
  ['shelf', 'align_items_to_bottom:0b'],
  [FURNACES, 'RecipesUsed:{}', '1.16'],
  [FURNACES, 'BurnTime:0s,CookTime:0s,CookTimeTotal:0s', '1.13', '1.21.4'],
  [FURNACES, 'lit_time_remaining:0s,lit_total_time:0s,cooking_time_spent:0s,cooking_total_time:0s', '1.21.4'],
  ['comparator', 'OutputSignal:0'],
  [
    'command_block',
    'Command:"",SuccessCount:0,TrackOutput:1b,UpdateLastExecution:1b,auto:0b,powered:0b,conditionMet:0b',
  ],
  ['beacon', 'Levels:0'],
  ['beehive', 'Bees:[]', '1.15', '1.20.5'],
  ['beehive', 'bees:[]', '1.20.5'],
  ['end_gateway', 'Age:0L'],
  ['sculk_sensor calibrated_sculk_sensor', 'last_vibration_frequency:0'],
  ['sculk_shrieker', 'warning_level:0'],
  [
    'mob_spawner',
    'Delay:20s,MinSpawnDelay:200s,MaxSpawnDelay:800s,SpawnCount:4s,SpawnRange:4s,MaxNearbyEntities:6s,RequiredPlayerRange:16s,SpawnPotentials:[]',
  ],
  [
    'jigsaw',
    'name:"minecraft:empty",target:"minecraft:empty",pool:"minecraft:empty",final_state:"minecraft:air",joint:"rollable"',
    '1.16',
  ],
  [
    'structure_block',
    'name:"",author:"",metadata:"",mode:"LOAD",posX:0,posY:1,posZ:0,sizeX:0,sizeY:0,sizeZ:0,rotation:"NONE",mirror:"NONE"',
  ],
  ['structure_block', 'ignoreEntities:1b,powered:0b,showair:0b,showboundingbox:1b,integrity:1f,seed:0L'],
  [SIGNS, `Color:"black",${[1, 2, 3, 4].map((line) => `Text${line}:'{"text":""}'`)}`, '1.13', '1.20'],
  [SIGNS, signSides(`'{"text":""}'`), '1.20', '1.20.3'],
  [SIGNS, signSides(`'""'`), '1.20.3', '1.21.5'],
  [SIGNS, signSides('""'), '1.21.5'],
];

const ALWAYS_WITH_COMPONENTS_FROM = dataVersionOf('1.21.5');
const defaultsByType = new Map<string, Compound>();

function defaultsOf(type: string, version: number): Compound {
  const key = `${type} ${version}`;
  let defaults = defaultsByType.get(key);
  if (!defaults) {
    const fields = DEFAULTS.filter(([types]) => types.split(' ').map(withNamespace).includes(type))
      .filter(([, , since]) => !since || version >= dataVersionOf(since))
      .filter(([, , , until]) => !until || version < dataVersionOf(until))
      .map(([, written]) => written);
    if (version >= ALWAYS_WITH_COMPONENTS_FROM) fields.push('components:{}');
    defaultsByType.set(key, (defaults = parseSnbtCompound(`{${fields}}`)));
  }
  return defaults;
}

/** With its id and its position. Undefined where there is none. */
export function savedBlockEntity(level: Level, pos: Pos): Compound | undefined {
  const [x, y, z] = pos.map(tag.int);
  const data = blockEntityData(level, pos);
  return data && withTags(data, { x, y, z });
}

/** The same without its position. */
export function blockEntityData(level: Level, pos: Pos): Compound | undefined {
  const { states, info } = level.world;
  const stored = level.data(...pos);
  const type = blockEntityTypeOf(states.get(level.get(...pos)).name);
  if (!type) return stored;
  const defaults = defaultsOf(type, info.dataVersion);
  const whole = mergeTags(defaults, stored ?? EMPTY_COMPOUND);
  const numbers = [...defaults].map(([key, usual]) => [key, asTypeOf(usual, whole.get(key))]);
  return withTags(whole, {
    ...Object.fromEntries(numbers),
    id: tag.string(type),
    // A container that has yet to roll its loot table saves no items.
    Items: whole.has('Items') && !whole.has('LootTable') ? savedItems(whole, info.dataVersion) : undefined,
  });
}

/** A number that was typed in another type takes its field's. */
function asTypeOf(usual: Tag, given: Tag | undefined): Tag | undefined {
  const value = numberOf(given);
  if (value === undefined || given?.type === usual.type) return given;
  if (usual.type === 'float') return tag.float(value);
  if (usual.type === 'long') return tag.long(BigInt(Math.floor(value) || 0));
  return typeof usual.value === 'number' ? ({ type: usual.type, value: Math.floor(value) } as Tag) : usual;
}

/** One stack for each slot, in the order of the slots. */
function savedItems(container: Compound, version: number): Tag {
  const bySlot = new Map(
    getCompounds(container, 'Items').map((item) => [getNumber(item, 'Slot') ?? 0, item]),
  );
  const items = [...bySlot]
    .sort(([a], [b]) => a - b)
    .flatMap(([slot, item]) => {
      const stack = readStack(
        withTags(item, { id: tag.string(withNamespace(getString(item, 'id') ?? 'air')) }),
      );
      return stack ? tag.compound(writeStack(stack, slot, version)) : [];
    });
  return tag.list(items);
}
