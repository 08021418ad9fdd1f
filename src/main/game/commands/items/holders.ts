import type { Coordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import type { ItemHolders } from '#shared/mcfunction/forms/items.ts';
import type { Game } from '../../game.ts';
import { containerSlots, entitySlot, type Slot, type SlotFinder } from '../../items/slots.ts';
import { hasItems, resized, stackSizeOf, type Stack } from '../../items/stack.ts';
import { unpackBlock, unpackVehicle } from '../../loot/unpacking.ts';
import { changeInventory } from '../../players/inventory.ts';
import type { Resolver } from '../../runtime/linked.ts';
import { Failure } from '../../runtime/outcome.ts';
import { loadedPos } from '../blocks/places.ts';
import { linkEntities, NO_ENTITY } from '../targets.ts';

/** A container or an entity, as one command sees it. */
interface ItemHolder {
  readonly slot: SlotFinder;
  /** Changes to its slots are made within this. */
  change<Result>(work: () => Result): Result;
}

const NO_CONTAINER = new Failure('That block is not a container');

export function linkContainer(coordinates: Coordinates, game: Game): Resolver<ItemHolder> {
  return (source) => {
    const pos = loadedPos(coordinates, source, game);
    if (pos instanceof Failure) return pos;
    const ref = source.level.at(...pos);
    const slot = containerSlots(ref);
    unpackBlock(game, ref, 'command');
    return slot ? { slot, change: (work) => work() } : NO_CONTAINER;
  };
}

export function linkItemHolders(target: ItemHolders, game: Game): Resolver<readonly ItemHolder[]> {
  if (target.kind === 'block') {
    const find = linkContainer(target.pos, game);
    return (source) => {
      const holder = find(source);
      return holder instanceof Failure ? holder : [holder];
    };
  }
  const select = linkEntities(target.entities, game);
  return (source) => {
    const holders = select(source).map((entity): ItemHolder => ({
      slot(slot) {
        unpackVehicle(game, entity, 'command');
        return entitySlot(entity, slot);
      },
      change: (work) => changeInventory(game, entity, work),
    }));
    return holders.length > 0 ? holders : NO_ENTITY;
  };
}

/** Returns whether there is such a slot, and it takes the stack. */
export function putIn(slot: Slot | undefined, given: Stack | undefined): boolean {
  const stack =
    given && hasItems(given) ? resized(given, Math.min(given.count, stackSizeOf(given))) : undefined;
  if (!slot || (stack && slot.accepts?.(stack) === false)) return false;
  slot.put(stack);
  return true;
}
