import type { LootSource, LootTarget } from '#shared/mcfunction/forms/items.ts';
import { centreOf } from '../../cells.ts';
import type { Game } from '../../game.ts';
import { addToInventory, pourInto, spawnItem } from '../../items/giving.ts';
import { stackFromArgument } from '../../items/normal-forms.ts';
import { heldBy, type Slot } from '../../items/slots.ts';
import { hasItems, NO_STACK, type Stack } from '../../items/stack.ts';
import { blockLoot, entityLoot } from '../../loot/drops.ts';
import { lootOf } from '../../loot/library.ts';
import { changeInventory } from '../../players/inventory.ts';
import type { Resolver } from '../../runtime/linked.ts';
import { Failure, type Outcome } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import { loadedPos } from '../blocks/places.ts';
import { positionOf } from '../coordinates.ts';
import type { Linkers } from '../linker.ts';
import { linkPlayers } from '../players/targets.ts';
import { linkEntity } from '../targets.ts';
import { linkContainer, linkItemHolders, putIn } from './holders.ts';

/** No container or run of slots is longer. */
const SLOTS = Array.from({ length: 54 }, (_, slot) => slot);
const NO_HANDS = new Failure('The command is not run by anything that holds items');
const NO_LOOT = new Failure('That entity has no loot table');

function linkTool({ tool }: LootSource & { kind: 'mine' | 'fish' }, game: Game): Resolver<Stack> {
  if (typeof tool === 'string')
    return ({ executor }) => (executor?.type.living ? (heldBy(executor, tool) ?? NO_STACK) : NO_HANDS);
  const stack = tool ? stackFromArgument(tool, 1, game.version) : NO_STACK;
  return () => stack;
}

function linkSource(from: LootSource, game: Game): Resolver<readonly Stack[]> {
  if (from.kind === 'kill') {
    const find = linkEntity(from.entity, game);
    return (source) => {
      const entity = find(source);
      const { executor, pos } = source;
      if (entity instanceof Failure) return entity;
      const damage = { type: 'minecraft:magic', attacker: executor, direct: executor };
      return entity.type.living ? entityLoot(game, entity, damage, pos) : NO_LOOT;
    };
  }
  const loot = lootOf(game);
  const table = from.kind === 'mine' ? undefined : loot.tables.find(from.table);
  if (table instanceof Failure) return () => table;
  if (from.kind === 'loot') return (source) => (table ? loot.roll(table, source) : []);
  const toolOf = linkTool(from, game);
  return (source) => {
    const pos = loadedPos(from.pos, source, game);
    const tool = toolOf(source);
    const { level, executor } = source;
    if (pos instanceof Failure) return pos;
    if (tool instanceof Failure) return tool;
    if (!table) return blockLoot(game, level, pos, { tool, executor });
    return loot.roll(table, { level, executor, tool, pos: centreOf(pos) });
  };
}

/** Finds where the stacks go, puts them there, and counts those that went. */
function placing<Place>(
  find: Resolver<Place>,
  put: (place: Place, stacks: readonly Stack[], source: Source) => Outcome,
) {
  return (source: Source, stacks: readonly Stack[]): Outcome => {
    const place = find(source);
    return place instanceof Failure ? place : put(place, stacks, source);
  };
}

const replace = (slot: Slot | undefined, stack = NO_STACK): boolean =>
  slot?.suits?.(stack) !== false && putIn(slot, stack);

function linkTarget(to: LootTarget, game: Game): (source: Source, stacks: readonly Stack[]) => Outcome {
  switch (to.kind) {
    case 'give':
      return placing(
        linkPlayers(to.players, game),
        (players, stacks) =>
          players.flatMap((player) =>
            changeInventory(game, player, () =>
              stacks.filter(hasItems).filter((stack) => addToInventory(player, stack)?.count !== stack.count),
            ),
          ).length,
      );
    case 'insert':
      return placing(
        linkContainer(to.pos, game),
        ({ slot }, stacks) =>
          stacks.filter(hasItems).filter((stack) => pourInto(slot, SLOTS, stack)?.count !== stack.count)
            .length,
      );
    case 'spawn':
      return (source, stacks) => {
        const made = stacks
          .filter(hasItems)
          .map((stack) => spawnItem(game.entities, source.level, positionOf(to.pos, source), stack));
        return made.find((each) => each instanceof Failure) ?? stacks.length;
      };
    case 'replace':
      return placing(linkItemHolders(to.target, game), (holders, stacks) => {
        if (to.target.kind === 'block' && !holders[0].slot(to.slot))
          return new Failure('The container has no such slot');
        const offsets = SLOTS.slice(0, to.count ?? stacks.length);
        return holders.flatMap((holder) =>
          holder.change(() => offsets.filter((at) => replace(holder.slot(to.slot + at), stacks[at]))),
        ).length;
      });
  }
}

export const lootCommands: Linkers = {
  loot({ target, source: from }, game) {
    const roll = linkSource(from, game);
    const place = linkTarget(target, game);
    return (source) => {
      const stacks = roll(source);
      return stacks instanceof Failure ? stacks : place(source, stacks);
    };
  },
};
