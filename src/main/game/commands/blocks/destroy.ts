import { AIR } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import { setBlock } from '../../../engine/edits/single.ts';
import type { Level } from '../../../engine/world/level.ts';
import { contentsOf } from '../../blocks/breaking.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import type { Game } from '../../game.ts';
import type { Stack } from '../../items/stack.ts';
import { blockDrops } from '../../loot/drops.ts';
import { LoggedFailure } from '../../runtime/outcome.ts';

const GUESSED_DROPS = new LoggedFailure(
  'unsupported',
  "What a block drops is in the game's jar, which this project lacks, so it drops itself",
);

/** As if it were mined with bare hands: it drops its items, and its water stays. Returns whether there was a block. */
export function destroyBlock(level: Level, pos: Pos, game: Game): boolean {
  const { behaviours } = game.world.mechanics;
  const { isAir, fluid, name } = behaviours.block(level.get(...pos));
  if (isAir || fluid?.source === name) return false;
  const drops = [...ownDrops(level, pos, name, game), ...contentsOf(level.at(...pos))];
  setBlock(level, pos, { state: fluid ? behaviours.plain(fluid.source).id : AIR }, true);
  for (const stack of drops) dropStack(level.at(...pos), stack);
  return true;
}

function ownDrops(level: Level, pos: Pos, name: string, game: Game): Stack[] {
  const { rules, packs, failures } = game;
  if (!rules.isOn('block_drops')) return [];
  if (!packs.file('loot_table', name.replace(':', ':blocks/')) && !packs.resources.hasGameFiles('loot_table'))
    failures.log(GUESSED_DROPS);
  return blockDrops(game, level, pos);
}
