// Items on their way between hoppers, minecarts and the ground.
import { DOWN } from '#shared/direction.ts';
import type { Pos } from '#shared/geometry.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { aabbOf, CELL, inflated, intersects, shifted, type Aabb } from '../../entities/aabb.ts';
import { entitiesOf, type Entities } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { collect } from '../../entities/items/pickup.ts';
import { Cargo, hasCargo } from '../../entities/minecarts/cargo.ts';
import { canJoin, resized, stackSizeOf, type Stack } from '../../items/stack.ts';
import { named } from '../family.ts';
import { emptyComposter, isComposter } from './composter.ts';
import { inventoriesAt, opened } from './containers.ts';
import { failPull } from './failed-pull.ts';
import type { Inventory } from './inventory.ts';

type Holder = Pick<Inventory, 'slots' | 'put'>;

/** From a hopper's corner. */
export const INTAKE: Aabb = [0, 11 / 16, 0, 1, 2, 1];
const CART_REACH = 0.25;
const letsItemsThrough = named('beehive bee_nest');

/** Gives what does not fit. */
export function pourInto(holder: Holder, stack: Stack): Stack | undefined {
  let left: Stack | undefined = stack;
  for (const [slot, held] of holder.slots.entries()) {
    if (!left || (held && !canJoin(held, left))) continue;
    const moved = Math.min(left.count, stackSizeOf(left) - (held?.count ?? 0));
    if (moved <= 0) continue;
    holder.put(slot, resized(held ?? left, (held?.count ?? 0) + moved));
    left = resized(left, left.count - moved);
  }
  return left;
}

/** Returns whether one item went. */
export function passOne(source: Holder, slot: number, target: Holder): boolean {
  const stack = source.slots[slot];
  if (!stack || pourInto(target, { ...stack, count: 1 })) return false;
  source.put(slot, resized(stack, stack.count - 1));
  return true;
}

function cargoIn({ index, world }: Entities, level: { index: number }, box: Aabb): Cargo | undefined {
  const { minecarts, solids } = index.nearby;
  if (minecarts.size + solids.size === 0) return undefined;
  const found = [...minecarts.overlapping(level, box), ...solids.overlapping(level, box)].filter(hasCargo);
  return found.length > 0
    ? new Cargo(found[found.length > 1 ? world.random.below(found.length) : 0])
    : undefined;
}

/** Of a vehicle that overlaps the cell. Among several, the choice is random. */
export function cargoAt(ref: BlockRef): Cargo | undefined {
  const entities = entitiesOf(ref);
  return entities.index.nearby.isEmpty
    ? undefined
    : cargoIn(entities, ref.level, shifted(CELL, ref.x, ref.y, ref.z));
}

const unload = (cargo: Cargo, hopper: Holder): boolean =>
  cargo.slots.some((_, slot) => passOne(cargo, slot, hopper));

/** It takes what fits, and returns whether that was the whole stack. */
function swallow(entities: Entities, item: Entity, hopper: Holder, collector: Entity | Pos): boolean {
  return collect(entities, item, collector, (stack) => pourInto(hopper, stack));
}

export function swallowItem(hopper: Inventory, item: Entity): boolean {
  const { ref, slots } = hopper;
  if (!intersects(aabbOf(item), shifted(INTAKE, ref.x, ref.y, ref.z))) return false;
  const whole = swallow(entitiesOf(ref), item, hopper, ref.pos);
  if (hopper.slots !== slots) ref.notifyComparators();
  return whole;
}

/** For a hopper with no container above it. */
export function pullFromEntities(hopper: Inventory): boolean {
  const { ref } = hopper;
  const { nearby } = entitiesOf(ref).index;
  if (nearby.isEmpty) return false;
  const cargo = cargoAt(ref.above);
  if (cargo) return unload(cargo, hopper);
  if (ref.above.block.material.fullCube && !letsItemsThrough(ref.above.block)) return false;
  return nearby.items
    .overlapping(ref.level, shifted(INTAKE, ref.x, ref.y, ref.z))
    .some((item) => swallowItem(hopper, item));
}

function drawFrom(source: Inventory, cargo: Cargo): boolean {
  const { layout, ref } = source;
  if (!ref.mechanics.waking.reach(ref)) return false;
  const { slots } = opened(source);
  const drawn = (layout.reach?.(DOWN) ?? [...slots.keys()]).some((slot) => {
    const stack = slots[slot];
    return stack && layout.releases?.(stack, slot) !== false && passOne(source, slot, cargo);
  });
  if (drawn) for (const half of inventoriesAt(ref)) half.ref.notifyComparators();
  else failPull(source, cargo);
  return drawn;
}

/** A hopper minecart's turn: it pulls as a hopper in its place would, or else takes a stack from beside it. */
export function fillCart(entities: Entities, cart: Entity): void {
  const { level, x, y, z } = cart;
  const cargo = new Cargo(cart);
  const takesFrom = (box: Aabb): boolean =>
    entities.index.nearby.items.overlapping(level, box).some((item) => swallow(entities, item, cargo, cart));
  const pull = (): boolean => {
    const above = level.at(Math.floor(x), Math.floor(y + 1.5), Math.floor(z));
    if (isComposter(above.block)) return emptyComposter(above, (stack) => !pourInto(cargo, stack));
    const sources = inventoriesAt(above);
    if (sources.length > 0) return sources.some((source) => drawFrom(source, cargo));
    const other = cargoIn(entities, level, shifted(CELL, x - 0.5, y + 1, z - 0.5));
    return other ? unload(other, cargo) : takesFrom(shifted(INTAKE, x - 0.5, y, z - 0.5));
  };
  if (!pull()) takesFrom(inflated(aabbOf(cart), CART_REACH, 0));
}
