import { perBlock } from '../../../engine/ticking/block.ts';
import { named } from '../family.ts';
import { traitOf } from './collision.ts';

/** These play from on top of a note block, and not from below it. */
export const HEAD_INSTRUMENTS = new Map([
  ['zombie_head', 'zombie'],
  ['skeleton_skull', 'skeleton'],
  ['creeper_head', 'creeper'],
  ['dragon_head', 'dragon'],
  ['wither_skeleton_skull', 'wither_skeleton'],
  ['piglin_head', 'piglin'],
  ['player_head', 'custom_head'],
]);

const copperOf = (age: string): string => `*${age}copper *${age}cut_copper* *${age}chiseled_copper`;

/** The first match counts. What is left goes by the tool that breaks it. */
const INSTRUMENTS = Object.entries({
  basedrum:
    '*_ore raw_*_block bedrock end_portal_frame reinforced_deepslate creaking_heart trial_spawner vault',
  snare: 'sand red_sand gravel suspicious_* *_concrete_powder heavy_core',
  hat: '*glass *glass_pane sea_lantern beacon conduit',
  guitar: '*_wool',
  bell: 'gold_block',
  flute: 'clay',
  chime: 'packed_ice',
  xylophone: 'bone_block',
  iron_xylophone: 'iron_block',
  cow_bell: 'soul_sand',
  didgeridoo: 'pumpkin',
  bit: 'emerald_block',
  banjo: 'hay_block',
  pling: 'glowstone',
  trumpet_exposed: copperOf('exposed_'),
  trumpet_weathered: copperOf('weathered_'),
  trumpet_oxidized: copperOf('oxidized_'),
  trumpet: `*copper_block ${copperOf('')}`,
  harp: `*piston piston_head *rail *_button *_weighted_pressure_plate iron_* *copper* *chain *lantern *lightning_rod *anvil
    *cauldron hopper brewing_stand bell grindstone lodestone crafter *shulker_box ice *_ice *amethyst* infested_*
    diamond_block lapis_block redstone_block netherite_block ancient_debris packed_mud ladder`,
}).map(([instrument, names]) => ({ instrument, test: named(names) }));

/** What a note block plays on top of this block. */
export const instrumentOn = perBlock((block): string => {
  const listed = INSTRUMENTS.find(({ test }) => test(block));
  if (listed) return listed.instrument;
  const trait = traitOf(block);
  return trait === 'stone' ? 'basedrum' : trait === 'wood' ? 'bass' : 'harp';
});
