// What blocks and entities drop, and what a container's loot table fills it with.
import { withNamespace } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import { getString, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Level } from '../../engine/world/level.ts';
import { layoutOf } from '../blocks/containers/layouts.ts';
import { savedBlockEntity } from '../blocks/saved-data.ts';
import { centreOf } from '../cells.ts';
import { Dice } from '../entities/dice.ts';
import type { Entity } from '../entities/entity.ts';
import type { DamageSource } from '../entities/lookups.ts';
import type { Game } from '../game.ts';
import { containerSlots } from '../items/slots.ts';
import { hasItems, type Stack } from '../items/stack.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';
import { contextOf, type LootContext } from './context.ts';
import { lootOf } from './library.ts';
import { usualDrops } from './usual-drops.ts';

type Breaking = Pick<LootContext, 'tool' | 'executor' | 'explosionRadius'>;

/** Undefined if neither a pack nor the game's jar has that table. */
function rollNamed(game: Game, id: string, context: LootContext): Stack[] | undefined {
  if (id === 'minecraft:empty') return [];
  const table = lootOf(game).tables.get(id);
  return table instanceof Failure ? undefined : lootOf(game).roll(table, context);
}

function orNothing(game: Game, id: string, context: LootContext): Stack[] {
  const stacks = rollNamed(game, id, context);
  const isTheGames = id.startsWith('minecraft:') && !game.packs.resources.hasGameFiles('loot_table');
  if (!stacks && isTheGames)
    game.failures.log(
      new LoggedFailure(
        'unsupported',
        `The loot table ${id} is in the game's jar, which this project lacks, so it gives nothing`,
      ),
    );
  return stacks ?? [];
}

/** Of the block that stands there, with any empty stacks. With no table for it, it gives itself. */
export function blockLoot(game: Game, level: Level, pos: Pos, cause: Breaking): Stack[] {
  const { block } = level.at(...pos);
  const context = { ...cause, level, pos: centreOf(pos), block, blockEntity: savedBlockEntity(level, pos) };
  const stacks = rollNamed(game, block.name.replace(':', ':blocks/'), context);
  if (stacks || block.isAir) return stacks ?? [];
  const survives = !cause.explosionRadius || new Dice(game.world).between(0, cause.explosionRadius) < 1;
  return survives ? usualDrops(block, context.blockEntity, game.version) : [];
}

export function blockDrops(game: Game, level: Level, pos: Pos, cause: Breaking = {}): Stack[] {
  return blockLoot(game, level, pos, cause).filter(hasItems);
}

/** With any empty stacks. */
export function entityLoot(game: Game, entity: Entity, damage: DamageSource, pos = entity.pos): Stack[] {
  const own = entity.get('DeathLootTable');
  const id = own?.type === 'string' ? withNamespace(own.value) : entity.type.id.replace(':', ':entities/');
  return orNothing(game, id, { ...contextOf(entity), pos, damage });
}

/** A container with a `LootTable` is filled when it is first looked into. Each stack goes to a random empty slot. */
export function unpackLoot(game: Game, level: Level, ref: BlockRef, player?: Entity): void {
  const name = getString(ref.data, 'LootTable');
  const layout = layoutOf(ref.block);
  if (!name || !ref.data || !layout || game.world.isPeeking) return;
  const id = withNamespace(name);
  ref.setData(withTags(ref.data, { LootTable: undefined, LootTableSeed: undefined }));
  const find = containerSlots(ref);
  const empty = Array.from({ length: layout.size }, (_, slot) => slot).filter((slot) => !find?.(slot)?.stack);
  const context = { level, pos: centreOf(ref.pos), executor: player, luck: player?.attribute('luck') };
  for (const stack of orNothing(game, id, context).filter(hasItems).slice(0, empty.length))
    find?.(empty.splice(game.world.random.below(empty.length), 1)[0])?.put(stack);
  if (player) game.players.triggers.raise('player_generates_container_loot', player, { id });
}
