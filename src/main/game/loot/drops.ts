// What blocks and entities drop.
import { withNamespace } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { savedBlockEntity } from '../blocks/saved-data.ts';
import { centreOf } from '../cells.ts';
import { Dice } from '../entities/dice.ts';
import type { Entity } from '../entities/entity.ts';
import type { DamageSource } from '../entities/lookups.ts';
import type { Game } from '../game.ts';
import { hasItems, type Stack } from '../items/stack.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';
import { contextOf, type LootContext, type LootTable } from './context.ts';
import { lootOf } from './library.ts';
import { usualDrops } from './usual-drops.ts';

type Breaking = Pick<LootContext, 'tool' | 'executor' | 'explosionRadius'>;

const EMPTY_TABLE: LootTable = { sequence: undefined, roll() {} };

/** Undefined if neither a pack nor the game's jar has that table. */
function findTable(game: Game, id: string): LootTable | undefined {
  const table = id === 'minecraft:empty' ? EMPTY_TABLE : lootOf(game).tables.get(id);
  return table instanceof Failure ? undefined : table;
}

/** `findTable`, but it logs a table that is missing only for want of the jar. */
export function expectedTable(game: Game, id: string): LootTable | undefined {
  const table = findTable(game, id);
  if (!table && id.startsWith('minecraft:') && !game.packs.resources.hasGameFiles('loot_table'))
    game.failures.log(
      new LoggedFailure(
        'unsupported',
        `The loot table ${id} is in the game's jar, which this project lacks, so it gives nothing`,
      ),
    );
  return table;
}

/** Of the block that stands there, with any empty stacks. With no table for it, it gives itself. */
export function blockLoot(game: Game, level: Level, pos: Pos, cause: Breaking): Stack[] {
  const { block } = level.at(...pos);
  const context = { ...cause, level, pos: centreOf(pos), block, blockEntity: savedBlockEntity(level, pos) };
  const table = findTable(game, block.name.replace(':', ':blocks/'));
  if (table) return lootOf(game).roll(table, context);
  if (block.isAir) return [];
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
  const table = expectedTable(game, id);
  if (!table) return [];
  const loot = lootOf(game);
  const random = loot.randomFor(table, entity.get('DeathLootTableSeed'));
  return loot.roll(table, { ...contextOf(entity), pos, damage }, random);
}
