// How the game has changed the tags of entities, block entities and items, in order of DataVersion.
import { tag } from '#shared/nbt/tag.ts';
import { attributeIds, attributeNames, attributePrefixes, jumpStrength } from './attributes.ts';
import {
  bannerPatterns,
  furnaceTimes,
  lock,
  potSides,
  signSides,
  spawnerEntries,
  usedRecipes,
} from './block-entities.ts';
import {
  customModelData,
  food,
  fireResistance,
  spearAnimation,
  tooltips,
  variantComponents,
} from './components.ts';
import { words } from './draft.ts';
import { effectNames, infiniteEffects, projectileContents } from './effects.ts';
import {
  boats,
  cats,
  displayedBlocks,
  frameFacing,
  memories,
  paintingNames,
  thrownPotions,
  villagers,
} from './entities.ts';
import { bodyArmour, chestSlots, dropChances, equipment } from './equipment.ts';
import { enchantmentNames, flattening, namespacedIds } from './flattening.ts';
import { itemComponents } from './item-components.ts';
import { lootTables } from './loot-tables.ts';
import { mobKinds, zombieTypes } from './mob-kinds.ts';
import { skullProfile } from './profiles.ts';
import {
  added,
  addedComponents,
  at,
  blockEntity,
  components,
  entity,
  item,
  keys,
  named,
  nothing,
  packedCompounds,
  packedKeys,
  renamed,
  retyped,
  type Rule,
} from './rule.ts';
import { heldStates } from './states.ts';
import { loreAsJson, namesAsJson, textAsTags } from './text.ts';
import { uuidArrays } from './uuids.ts';

const CATS = words('tabby black red siamese british_shorthair calico persian ragdoll white jellie all_black');
const SHERDS = words('archer prize arms_up skull');

export const CHANGES: readonly (readonly [dataVersion: number, ...rules: Rule[]])[] = [
  // 1.10
  [502, zombieTypes],
  // 1.11
  [704, ...mobKinds, ...namespacedIds],
  // 1.13. An MCEdit schematic does not give its version, and may still have the ids from before 1.11.
  [1450, ...[zombieTypes, ...mobKinds, ...namespacedIds].map((rule) => ({ ...rule, backwards: nothing }))],
  [1451, ...flattening],
  [1456, frameFacing],
  [1458, ...namesAsJson],
  [1460, paintingNames],
  [1494, enchantmentNames],
  [
    1510,
    entity(
      '*',
      renamed({
        commandblock_minecart: 'command_block_minecart',
        ender_crystal: 'end_crystal',
        evocation_fangs: 'evoker_fangs',
        evocation_illager: 'evoker',
        eye_of_ender_signal: 'eye_of_ender',
        fireworks_rocket: 'firework_rocket',
        illusion_illager: 'illusioner',
        snowman: 'snow_golem',
        villager_golem: 'iron_golem',
        vindication_illager: 'vindicator',
        xp_bottle: 'experience_bottle',
        xp_orb: 'experience_orb',
      }),
    ),
    ...lootTables({
      'entities/evocation_illager': 'entities/evoker',
      'entities/snowman': 'entities/snow_golem',
      'entities/vindication_illager': 'entities/vindicator',
    }),
  ],
  [1624, { ...blockEntity('*', renamed({ chest: 'trapped_chest' })), forwards: nothing }],
  // 1.14
  [
    1800,
    item('*', renamed({ cactus_green: 'green_dye', rose_red: 'red_dye', dandelion_yellow: 'yellow_dye' })),
  ],
  [1802, item('*', renamed({ stone_slab: 'smooth_stone_slab', sign: 'oak_sign' })), ...heldStates(1802)],
  [1803, loreAsJson],
  [1901, ...lootTables({ 'entities/mushroom_cow': 'entities/mooshroom' })],
  [1904, cats],
  [1914, ...lootTables({ 'chests/village_blacksmith': 'chests/village/village_weaponsmith' })],
  [1918, villagers],
  // 1.16
  [2501, usedRecipes],
  [2503, ...heldStates(2503)],
  [2505, memories],
  [
    2509,
    entity('*', renamed({ zombie_pigman: 'zombified_piglin' })),
    item('*', renamed({ zombie_pigman_spawn_egg: 'zombified_piglin_spawn_egg' })),
    ...lootTables({ 'entities/zombie_pigman': 'entities/zombified_piglin' }),
  ],
  [2511, entity('potion', keys({ Potion: 'Item' }))],
  [2514, ...uuidArrays],
  [2518, blockEntity('jigsaw', keys({ attachement_type: 'name', target_pool: 'pool' })), ...heldStates(2518)],
  [2523, ...attributeNames],
  // 1.17
  [2679, ...heldStates(2679)],
  [
    2680,
    item('*', renamed({ grass_path: 'dirt_path' })),
    ...heldStates(2680),
    ...lootTables({ 'blocks/grass_path': 'blocks/dirt_path' }),
  ],
  // 1.18
  [2831, blockEntity('mob_spawner', spawnerEntries), entity('spawner_minecart', spawnerEntries)],
  // 1.19
  [3086, entity('cat', named('CatType', CATS), keys({ CatType: 'variant' }))],
  [3090, entity('painting', keys({ Motive: 'variant', Facing: 'facing' }))],
  // 1.19.4
  [3337, ...infiniteEffects],
  // 1.20
  [
    3438,
    blockEntity(
      'suspicious_sand brushable_block',
      keys({ loot_table: 'LootTable', loot_table_seed: 'LootTableSeed' }),
    ),
    blockEntity('*', renamed({ suspicious_sand: 'brushable_block' })),
    item(
      '*',
      renamed(Object.fromEntries(SHERDS.map((name) => [`pottery_shard_${name}`, `${name}_pottery_sherd`]))),
    ),
  ],
  [3439, signSides],
  [3448, blockEntity('decorated_pot', keys({ shards: 'sherds' }))],
  // 1.20.2
  [3568, ...effectNames],
  // 1.20.3
  [3683, entity('tnt', keys({ Fuse: 'fuse' }), added('block_state'))],
  [3685, entity('trident', keys({ Trident: 'item' }))],
  [
    3692,
    item('*', renamed({ grass: 'short_grass' })),
    ...heldStates(3692),
    ...lootTables({ 'blocks/grass': 'blocks/short_grass' }),
  ],
  // 1.20.5
  [3800, item('*', renamed({ scute: 'turtle_scute' }))],
  [3803, item('*', at('tag.Enchantments tag.StoredEnchantments', renamed({ sweeping: 'sweeping_edge' })))],
  [3808, ...bodyArmour],
  [3809, chestSlots],
  [
    3813,
    entity(
      '*',
      packedCompounds({
        BeamTarget: 'beam_target',
        FlowerPos: 'flower_pos',
        HivePos: 'hive_pos',
        Leash: 'leash',
        PatrolTarget: 'patrol_target',
        WanderTarget: 'wander_target',
      }),
    ),
    blockEntity(
      'beehive end_gateway',
      packedCompounds({ FlowerPos: 'flower_pos', ExitPortal: 'exit_portal' }),
    ),
    item('compass', at('tag', packedCompounds({ LodestonePos: 'LodestonePos' }))),
  ],
  [3814, ...jumpStrength],
  [
    3818,
    bannerPatterns,
    skullProfile,
    ...projectileContents,
    blockEntity(
      'beehive',
      keys({ Bees: 'bees' }),
      at(
        'bees',
        keys({
          EntityData: 'entity_data',
          TicksInHive: 'ticks_in_hive',
          MinOccupationTicks: 'min_ticks_in_hive',
        }),
      ),
    ),
  ],
  [3819, ...itemComponents],
  // 1.21
  [3945, ...attributeIds, addedComponents('jukebox_playable')],
  // 1.21.2
  [4055, ...attributePrefixes],
  [
    4059,
    food,
    addedComponents(
      'death_protection enchantable equippable glider item_model repairable tooltip_style use_cooldown',
    ),
  ],
  [4064, fireResistance],
  [4067, boats],
  [4068, ...lock],
  // 1.21.4
  [4173, entity('tnt_minecart', keys({ TNTFuse: 'fuse' }))],
  [4174, { ...entity('*', renamed({ creaking_transient: 'creaking' })), backwards: nothing }],
  [4175, customModelData, components('*', at('minecraft:equippable', keys({ model: 'asset_id' })))],
  [4181, furnaceTimes],
  // 1.21.5
  [4290, ...textAsTags],
  [4293, dropChances],
  [4294, ...heldStates(4294)],
  [4299, ...variantComponents],
  [4301, equipment],
  [
    4303,
    entity('*', retyped('FallDistance', tag.float, tag.double), keys({ FallDistance: 'fall_distance' })),
  ],
  [4304, displayedBlocks],
  [4306, thrownPotions],
  [
    4307,
    tooltips,
    addedComponents(
      'blocks_attacks break_sound potion_duration_scale provides_banner_patterns provides_trim_material weapon',
    ),
  ],
  [
    4314,
    entity('*', packedKeys({ Sleeping: 'sleeping_pos' })),
    entity('item_frame glow_item_frame painting leash_knot', packedKeys({ Tile: 'block_pos' })),
    entity('vex', packedKeys({ Bound: 'bound_pos' }), keys({ LifeTicks: 'life_ticks' })),
    entity('phantom', packedKeys({ A: 'anchor_pos' }), keys({ Size: 'size' })),
    entity('turtle', packedKeys({ HomePos: 'home_pos' }), keys({ HasEgg: 'has_egg' })),
  ],
  // 1.21.6
  [4420, entity('area_effect_cloud', keys({ Particle: 'custom_particle' }))],
  // 1.21.9
  [
    4541,
    item('*', renamed({ chain: 'iron_chain' })),
    ...heldStates(4541),
    ...lootTables({ 'blocks/chain': 'blocks/iron_chain' }),
  ],
  // 1.21.11
  [
    4649,
    spearAnimation,
    entity('*', keys({ AngryAt: 'angry_at' })),
    addedComponents(
      'attack_range damage_type kinetic_weapon minimum_attack_charge piercing_weapon swing_animation use_effects',
    ),
  ],
  // 26.3
  [5006, ...heldStates(5006)],
  [5023, ...potSides],
];
