/** Blocks whose block entity is named after them. */
const NAMESAKES = new Set(
  `barrel beacon beehive bell blast_furnace brewing_stand calibrated_sculk_sensor campfire chest chiseled_bookshelf
  command_block comparator conduit crafter creaking_heart daylight_detector decorated_pot dispenser dropper
  enchanting_table end_gateway end_portal ender_chest furnace hopper jigsaw jukebox lectern potent_sulfur sculk_catalyst
  sculk_sensor sculk_shrieker smoker structure_block test_block test_instance_block trapped_chest trial_spawner vault`.split(
    /\s+/,
  ),
);

/** Blocks that share a block entity. The first match counts. */
const FAMILIES: readonly (readonly [blocks: RegExp, type: string])[] = [
  [/_hanging_sign$/, 'hanging_sign'],
  [/(^|_)sign$/, 'sign'],
  [/_banner$/, 'banner'],
  [/_bed$/, 'bed'],
  [/shulker_box$/, 'shulker_box'],
  [/_skull$|(?<!piston)_head$/, 'skull'],
  [/_command_block$/, 'command_block'],
  [/copper_chest$/, 'chest'],
  [/copper_golem_statue$/, 'copper_golem_statue'],
  [/_shelf$/, 'shelf'],
  [/^suspicious_/, 'brushable_block'],
  [/^soul_campfire$/, 'campfire'],
  [/^bee_nest$/, 'beehive'],
  [/^spawner$/, 'mob_spawner'],
  [/^moving_piston$/, 'piston'],
];

/** The `id` of the block entity that one of the game's own blocks has, if it has one. */
export function blockEntityTypeOf(blockName: string): string | undefined {
  const [namespace, name] = blockName.split(':');
  if (namespace !== 'minecraft') return undefined;
  const type = NAMESAKES.has(name) ? name : FAMILIES.find(([blocks]) => blocks.test(name))?.[1];
  return type && `minecraft:${type}`;
}
