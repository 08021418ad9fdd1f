// Droppers and dispensers. What they throw out would be an entity, so it is simply gone.
import { opposite, UP } from '#shared/direction.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { isComposter } from './composter.ts';
import { inventoriesAt } from './containers.ts';
import { dispense } from './dispensing.ts';
import type { Inventory } from './inventory.ts';
import type { Stack } from './items.ts';
import { addOne, removeOne, sendOne, slotFor, takesItems } from './transfer.ts';

const DELAY = 4;

function randomOccupiedSlot({ cell, slots }: Inventory): number | undefined {
  const occupied = [...slots.keys()].filter((slot) => slots[slot]);
  return occupied[occupied.length > 1 ? cell.level.world.random.below(occupied.length) : 0];
}

function drop(dropper: Inventory, slot: number, target: Cell): void {
  const face = opposite(dropper.cell.block.facing);
  if (takesItems(target, face) || isComposter(target.block)) sendOne(dropper, slot, target, face);
  else removeOne(dropper, slot);
}

function use(dispenser: Inventory, slot: number, target: Cell): void {
  const { cell } = dispenser;
  const { block } = cell;
  const item = dispenser.slots[slot] as Stack;
  const outcome = dispense(target, item, block.facing);
  if (outcome === 'kept' || cell.block.type !== block.type) return;
  if (outcome !== 'gone' && item.count === 1) return dispenser.put(slot, outcome);
  removeOne(dispenser, slot);
  if (outcome === 'gone') return;
  const free = slotFor(dispenser, outcome, UP);
  if (free !== undefined) addOne(dispenser, free, outcome);
}

export const dispensers: Family = {
  members: named('dispenser dropper'),

  neighbourChanged(cell) {
    const powered = isPowered(cell) || isPowered(cell.above);
    const block = cell.block.with('triggered', powered);
    if (block === cell.block) return;
    if (powered) cell.scheduleTick(DELAY);
    cell.become(block, QUIET);
  },

  tick(cell) {
    const [inventory] = inventoriesAt(cell);
    const slot = randomOccupiedSlot(inventory);
    if (slot === undefined) return;
    const act = cell.block.name === 'minecraft:dropper' ? drop : use;
    act(inventory, slot, cell.side(cell.block.facing));
    cell.notifyComparators();
  },
};
