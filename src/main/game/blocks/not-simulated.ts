// What each block would do in the game and does not do here. The inspector shows these as they are.
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { named } from './family.ts';

const NOTES = Object.entries({
  dispenser: 'Bone meal grows no trees, patches of plants or other features.',
  respawn_anchor: 'It does not explode.',
  daylight_detector: 'Light is not simulated, so its power stays as it is set.',
  'ice frosted_ice snow': 'Light and random ticks are not simulated, so it does not melt.',
  '*fire lava': 'Fire neither spreads nor burns out.',
  '*_leaves': 'Random ticks are not simulated, so it does not decay.',
  [`*_sapling mangrove_propagule wheat carrots potatoes beetroots *_crop *melon_stem *pumpkin_stem nether_wart cocoa
    sugar_cane cactus bamboo kelp *vine *_vines sweet_berry_bush chorus_flower *_mushroom budding_amethyst grass_block
    mycelium !potted_*`]: 'Random ticks are not simulated, so it does not grow or spread.',
  'farmland turtle_egg dried_ghast *redstone_ore *_eyeblossom !potted_*':
    'Neither random ticks nor footsteps are simulated, so it stays as it is.',
  '*copper* *lightning_rod !waxed_* !*_ore !raw_* !*torch':
    'Random ticks are not simulated, so it does not weather.',
  '*lightning_rod *cauldron': 'Weather is not simulated.',
  '*sculk_sensor sculk_shrieker sculk_catalyst': 'Vibrations are not simulated.',
  '*spawner vault beehive bee_nest creaking_heart beacon conduit *_portal end_gateway trapped_chest':
    'What it does to entities and players is not simulated.',
  potent_sulfur: 'Eruptions are not simulated.',
  'note_block jukebox bell': 'Sound is not simulated.',
  'structure_block jigsaw test_block test_instance_block': 'It keeps its data, but does nothing.',
}).map(([names, note]) => ({ test: named(names), note }));

export function notSimulated({ block, data, world }: BlockRef): string[] {
  const notes = NOTES.filter(({ test }) => test(block)).map(({ note }) => note);
  if (data?.has('LootTable'))
    notes.push("Unless a pack or the game's jar has its loot table, it is empty to hoppers and comparators.");
  if (!world.catalog.get(block.name))
    notes.push('Its rules are not known, so its shape is guessed from its name.');
  return notes;
}
