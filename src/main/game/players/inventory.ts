import { add } from '#shared/geometry.ts';
import type { Entity } from '../entities/entity.ts';
import { eyesOf, lookOf } from '../entities/sight.ts';
import { uuidTag } from '../entities/uuid.ts';
import type { Game } from '../game.ts';
import { addToInventory, CARRIED_SLOTS, spawnItem } from '../items/giving.ts';
import { entitySlot } from '../items/slots.ts';
import { idOf, sameStack, type Stack } from '../items/stack.ts';
import { Failure } from '../runtime/outcome.ts';
import { hasAbility } from './game-mode.ts';

const THROW_SPEED = 0.3;
const THROW_DELAY = 40;

export const carriedBy = (player: Entity): (Stack | undefined)[] =>
  CARRIED_SLOTS.map((slot) => entitySlot(player, slot)?.stack);

/** Makes a change to any entity's slots. For a player, advancements then hear of each slot that differs. */
export function changeInventory<Result>({ players }: Game, entity: Entity, change: () => Result): Result {
  if (!entity.isPlayer || !players.triggers.isHeard('inventory_changed')) return change();
  const before = carriedBy(entity);
  const result = change();
  carriedBy(entity).forEach((item, at) => {
    if (!sameStack(item, before[at])) players.triggers.raise('inventory_changed', entity, { item });
  });
  return result;
}

/** What does not fit is dropped for it to pick up, unless it is in creative mode. */
export function giveOrDrop(game: Game, player: Entity, stack: Stack): void {
  const left = addToInventory(player, stack);
  if (!left || hasAbility(player, 'instabuild')) return;
  throwItem(game, player, left, 0)?.set('Owner', uuidTag(player.uuid));
}

/** Gives what is left on the ground. In creative mode, what does not fit vanishes. */
export function pickUp(game: Game, player: Entity, stack: Stack): Stack | undefined {
  const overflow = changeInventory(game, player, () => addToInventory(player, stack));
  const left = hasAbility(player, 'instabuild') ? undefined : overflow;
  const taken = stack.count - (left?.count ?? 0);
  if (taken > 0) game.players.count(player, 'picked_up', idOf(stack), taken);
  return left;
}

/** From just below its eyes, the way that it looks. */
export function throwItem(
  { entities }: Game,
  player: Entity,
  stack: Stack,
  delay = THROW_DELAY,
): Entity | undefined {
  const item = spawnItem(entities, player.level, add(eyesOf(player), [0, -0.3, 0]), stack, delay);
  if (item instanceof Failure) return undefined;
  const [x, y, z] = lookOf(player).map((part) => part * THROW_SPEED);
  item.setVelocity(x, y + 0.1, z);

  return item;
}
