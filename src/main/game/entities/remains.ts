// What things that have no loot table leave behind when they are broken.
import { asCompound, asList, compoundTag, type Compound } from '#shared/nbt/tag.ts';
import { blockDataOf } from '../items/block-components.ts';
import { componentOf, oldTagOf, withComponent, withOldTags } from '../items/components.ts';
import { ITEM_COMPONENTS, newStack, readStack, type Stack } from '../items/stack.ts';
import { Dice } from './dice.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { blockOf } from './hitbox.ts';
import { stackIn } from './items/contents.ts';
import { dropStack } from './items/dropping.ts';
import { equipmentOf } from './living/equipment.ts';
import { Cargo, hasCargo } from './minecarts/cargo.ts';

type Stacks = readonly (Stack | undefined)[];

const HAS_AN_ITEM = /(minecart|boat|raft|item_frame|painting|armor_stand)$/;

function spill(entity: Entity, stacks: Stacks, pickupDelay?: number): void {
  const cell = entity.level.at(...blockOf(entity));
  for (const stack of stacks) if (stack) dropStack(cell, stack, entity.pos, pickupDelay);
}

export function dropFrom(entities: Entities, entity: Entity, stacks: Stacks): void {
  if (entities.lookups.isOn('entity_drops')) spill(entity, stacks);
}

function itemNameOf(entity: Entity): string {
  const { id } = entity.type;
  if (/command_block|spawner/.test(id)) return 'minecart';
  // All boats were once of two types, and had their wood in their data.
  const wood = entity.get('Type');
  if (wood?.type !== 'string' || !entity.type.fields.has('Type')) return id;
  return id.replace(':', `:${wood.value}_`).replace(/(?<=bamboo.*)boat$/, 'raft');
}

/** The item that places it. A vehicle or a stand keeps its name. */
export function itemOf(entity: Entity): Stack | undefined {
  const { id, hangs, version } = entity.type;
  if (!HAS_AN_ITEM.test(id)) return undefined;
  const stack = newStack(itemNameOf(entity));
  const Name = entity.get('CustomName');
  if (!Name || hangs) return stack;
  return version >= ITEM_COMPONENTS
    ? withComponent(stack, 'minecraft:custom_name', Name)
    : withOldTags(stack, { display: compoundTag({ Name }) });
}

/** What a frame holds, unless its `ItemDropChance` has it lost. */
export function framedDrop({ world }: Entities, frame: Entity): Stack | undefined {
  const stack = stackIn(frame);
  return stack && new Dice(world).between(0, 1) < frame.number('ItemDropChance') ? stack : undefined;
}

/** An armour stand drops as a block does, and by the same game rule. */
export function dropFromStand({ lookups }: Entities, stand: Entity, withItself: boolean): void {
  if (!lookups.isOn('block_drops')) return;
  const cell = stand.level.at(...blockOf(stand));
  const own = withItself ? itemOf(stand) : undefined;
  if (own) dropStack(cell, own);
  for (const stack of [...equipmentOf(stand).values()].map(readStack))
    if (stack) dropStack(cell.above, stack);
}

/** However the vehicle goes, and whatever the rule on drops says. */
export function spillCargo(vehicle: Entity): void {
  if (hasCargo(vehicle)) spill(vehicle, new Cargo(vehicle).slots);
}

const stacksIn = (data: Compound): Stacks => asList(data.get('Items')).map(asCompound).map(readStack);

/** A shulker box or a bundle that is destroyed as an item lets out what it holds. */
export function spillPacked(item: Entity): void {
  const stack = stackIn(item);
  if (!stack) return;
  const bundled = asList(componentOf(stack, 'minecraft:bundle_contents')).map(asCompound).map(readStack);
  const old = stack.name === 'bundle' ? stacksIn(oldTagOf(stack)) : [];
  spill(item, [...stacksIn(blockDataOf(stack)), ...bundled, ...old], 0);
}
