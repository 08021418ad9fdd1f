// A block's material follows from its collision shape, but for the families in which the game overrules that.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { UP } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { ALL_FACES, type Faces, type Material, type PushReaction } from '../../../engine/ticking/material.ts';
import { named } from '../family.ts';
import { isPiston } from '../pistons/parts.ts';
import { collisionOf, traitOf } from './collision.ts';

const neverConducts =
  named(`*glass *_leaves ice frosted_ice glowstone sea_lantern beacon tnt observer redstone_block
  piston sticky_piston *copper_grate *copper_bulb chorus_flower`);
/** Things sink into these, yet they conduct and hold things as a cube does. */
const isSoftCube = named('soul_sand mud');
const holdsNothing = named('*_leaves');

const alwaysSolid =
  named(`*sign *_banner *_pressure_plate *_fence *_fence_gate *_wall moving_piston *cake *lantern
  *chain bell conduit dead_*_coral* turtle_egg amethyst_cluster *_amethyst_bud *lightning_rod pointed_dripstone
  sulfur_spike sculk_vein bamboo dried_ghast`);
const neverSolid = named(
  'ladder snow end_rod chorus_plant chorus_flower azalea flowering_azalea big_dripleaf scaffolding',
);

const isImmovable =
  named(`obsidian crying_obsidian respawn_anchor reinforced_deepslate *anvil grindstone lodestone
  piston_head`);
const isFragile =
  named(`*_bed *_door *_leaves *cake *candle pumpkin carved_pumpkin jack_o_lantern melon cactus bamboo
  ladder lily_pad cocoa flower_pot potted_* *_skull *_head dragon_egg turtle_egg repeater comparator chorus_*
  *shulker_box sea_pickle scaffolding bell lantern soul_lantern *copper_lantern amethyst_cluster *_amethyst_bud
  budding_amethyst pointed_dripstone azalea flowering_azalea *moss_block *moss_carpet big_dripleaf snow decorated_pot
  sulfur_spike suspicious_* pitcher_crop *copper_golem_statue`);
/** A piston breaks whatever has nothing to collide with, but for these. */
const survivesPushes = named('*air *rail dead_*_coral* powder_snow *_fence_gate');

const isGlazed = named('*_glazed_terracotta');
const isFenceGate = named('*_fence_gate');

export function materialOf(block: Block): Material {
  const { bulky, closed } = collisionOf(block);
  const fullCube = closed === ALL_FACES;
  return {
    fullCube,
    conducts: isSoftCube(block) || (fullCube && !neverConducts(block)),
    solid: alwaysSolid(block) || (bulky && !neverSolid(block)),
    closed,
    sturdy: supportOf(block, 'closed'),
    centre: supportOf(block, 'centre'),
    rim: supportOf(block, 'rim'),
    push: pushReactionOf(block),
  };
}

function supportOf(block: Block, part: 'closed' | 'centre' | 'rim'): Faces {
  if (holdsNothing(block)) return 0;
  if (isSoftCube(block) || (block.shortName === 'snow' && block.number('layers') === 8)) return ALL_FACES;
  const faces = collisionOf(block)[part];
  if (block.shortName === 'chorus_flower') return part === 'centre' ? faces : 0;
  return isFenceGate(block) ? faces & (1 << UP) : faces;
}

function pushReactionOf(block: Block): PushReaction {
  if (isPiston(block)) return block.is('extended') ? 'blocks' : 'moves';
  if (isImmovable(block) || traitOf(block) === 'unbreakable') return 'blocks';
  if (isFragile(block)) return 'breaks';
  if (blockEntityTypeOf(block.name)) return 'blocks';
  if (isGlazed(block)) return 'pushOnly';
  return collisionOf(block).empty && !survivesPushes(block) ? 'breaks' : 'moves';
}
