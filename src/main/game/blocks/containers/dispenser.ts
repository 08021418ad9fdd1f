// Droppers and dispensers.
import { opposite, UP } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { throwStack } from '../../entities/items/dropping.ts';
import type { Stack } from '../../items/stack.ts';
import { dispense } from '../dispensing/dispensing.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { isComposter } from './composter.ts';
import { inventoriesAt, opened } from './containers.ts';
import type { Inventory } from './inventory.ts';
import { addOne, removeOne, sendOne, slotFor, takesItems } from './transfer.ts';
import { cargoAt, passOne } from './vehicles.ts';

const DELAY = 4;

function randomOccupiedSlot({ ref, slots }: Inventory): number | undefined {
  const occupied = [...slots.keys()].filter((slot) => slots[slot]);
  return occupied[occupied.length > 1 ? ref.world.random.below(occupied.length) : 0];
}

/** The item stays if there are too many entities for it to become one. */
function throwOne(from: Inventory, slot: number): void {
  const { ref, slots } = from;
  if (throwStack(ref, { ...(slots[slot] as Stack), count: 1 }, ref.block.facing)) removeOne(from, slot);
}

function drop(dropper: Inventory, slot: number, target: BlockRef): void {
  const face = opposite(dropper.ref.block.facing);
  if (takesItems(target, face) || isComposter(target.block)) return void sendOne(dropper, slot, target, face);
  const cargo = cargoAt(target);
  if (cargo) passOne(dropper, slot, cargo);
  else throwOne(dropper, slot);
}

function use(dispenser: Inventory, slot: number, target: BlockRef): void {
  const { ref } = dispenser;
  const { block } = ref;
  const item = dispenser.slots[slot] as Stack;
  const outcome = dispense(target, item, block.facing);
  if (outcome === 'kept' || ref.block.type !== block.type) return;
  if (outcome === 'thrown') return throwOne(dispenser, slot);
  if (outcome !== 'used' && item.count === 1) return dispenser.put(slot, outcome);
  removeOne(dispenser, slot);
  if (outcome === 'used') return;
  const free = slotFor(dispenser, outcome, UP);
  if (free === undefined) throwStack(ref, { ...outcome, count: 1 }, block.facing);
  else addOne(dispenser, free, outcome);
}

export const dispensers: Family = {
  members: named('dispenser dropper'),

  neighbourChanged(ref) {
    const powered = isPowered(ref) || isPowered(ref.above);
    const block = ref.block.with('triggered', powered);
    if (block === ref.block) return;
    if (powered) ref.scheduleTick(DELAY);
    ref.become(block, UPDATE_SHAPES);
  },

  tick(ref) {
    const inventory = opened(inventoriesAt(ref)[0]);
    const slot = randomOccupiedSlot(inventory);
    if (slot === undefined) return;
    const act = ref.block.name === 'minecraft:dropper' ? drop : use;
    act(inventory, slot, ref.side(ref.block.facing));
    ref.notifyComparators();
  },
};
