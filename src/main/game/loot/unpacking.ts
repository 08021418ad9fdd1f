// A container with a `LootTable` is filled when something first looks into it.
import { withNamespace } from '#shared/blocks/states.ts';
import { getString, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { Inventory } from '../blocks/containers/inventory.ts';
import { layoutOf } from '../blocks/containers/layouts.ts';
import { named } from '../blocks/family.ts';
import { centreOf } from '../cells.ts';
import type { Entity } from '../entities/entity.ts';
import { Cargo, cargoSizeOf, hasCargo } from '../entities/minecarts/cargo.ts';
import type { Game } from '../game.ts';
import { hasItems, type Stack } from '../items/stack.ts';
import type { LootContext } from './context.ts';
import { expectedTable } from './drops.ts';
import { lootOf } from './library.ts';
import { scatter } from './scattering.ts';

/**
 * A machine leaves a table that the project lacks where it is, so that merely running a world loses none of its loot.
 * To a command or a player, which may go on to read the items back, such a table adds nothing.
 */
type Opener = 'machine' | 'command' | Entity;

const takesLoot = named(
  'barrel chest trapped_chest *copper_chest *shulker_box dispenser dropper hopper crafter decorated_pot',
);

/** By slot. Undefined if the project lacks the table. */
function contentsFor(
  game: Game,
  data: Compound,
  size: number,
  place: Pick<LootContext, 'level' | 'pos'>,
  opener: Opener,
): Map<number, Stack> | undefined {
  const table = expectedTable(game, tableIn(data));
  if (!table) return undefined;
  const loot = lootOf(game);
  const random = loot.randomFor(table, data.get('LootTableSeed'));
  const executor = typeof opener === 'string' ? undefined : opener;
  const stacks = loot.roll(table, { ...place, executor, luck: executor?.attribute('luck') }, random);
  return scatter(stacks.filter(hasItems), size, random);
}

const tableIn = (data: Compound): string => withNamespace(getString(data, 'LootTable') ?? '');

/** The loot replaces any items that were stored beside the table, since the game does not load those. */
export function unpackBlock(game: Game, ref: BlockRef, opener: Opener): void {
  const { data, block, mechanics } = ref;
  const layout = layoutOf(block);
  if (!data || !getString(data, 'LootTable') || !layout || !takesLoot(block)) return;
  if (game.world.isPeeking || !mechanics.waking.reach(ref)) return;
  const place = { level: game.world.levels[ref.dimension], pos: centreOf(ref.pos) };
  const contents = contentsFor(game, data, layout.size, place, opener);
  if (!contents && opener === 'machine') return;
  const emptied = layout.single ? { [layout.single]: undefined } : { Items: tag.list([]) };
  ref.setData(withTags(data, { ...(contents && emptied), LootTable: undefined, LootTableSeed: undefined }));
  const inventory = new Inventory(ref, layout);
  for (const [slot, stack] of contents ?? []) inventory.put(slot, stack);
  ref.notifyComparators();
  if (typeof opener !== 'string')
    game.players.triggers.raise('player_generates_container_loot', opener, { id: tableIn(data) });
}

export function unpackVehicle(game: Game, vehicle: Entity, opener: 'machine' | 'command'): void {
  if (!hasCargo(vehicle) || !vehicle.data.has('LootTable') || game.world.isPeeking) return;
  const { data, level, pos } = vehicle;
  const contents = contentsFor(game, data, cargoSizeOf(vehicle), { level, pos }, opener);
  if (!contents && opener === 'machine') return;
  for (const key of ['LootTable', 'LootTableSeed']) vehicle.set(key, undefined);
  if (!contents) return;
  vehicle.set('Items', undefined);
  const cargo = new Cargo(vehicle);
  for (const [slot, stack] of contents) cargo.put(slot, stack);
}
