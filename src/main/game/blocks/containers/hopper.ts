import { DOWN, opposite, UP } from '#shared/direction.ts';
import { compound, getNumber, tag, withTags } from '#shared/nbt/tag.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { holdsBoneMeal } from './composter.ts';
import { inventoriesAt } from './containers.ts';
import type { Inventory } from './inventory.ts';
import { newStack } from './items.ts';
import { addOne, HOPPER_COOLDOWN, isHopper, removeOne, sendOne, slotFor, slotsThrough } from './transfer.ts';

const BLANK = compound({ id: tag.string('minecraft:hopper'), Items: tag.list([]) });
const BONE_MEAL = newStack('bone_meal');

function push(hopper: Inventory): boolean {
  const { cell, slots } = hopper;
  const { facing } = cell.block;
  return slots.some((stack, slot) => stack && sendOne(hopper, slot, cell.side(facing), opposite(facing)));
}

function pull(hopper: Inventory): boolean {
  const { above } = hopper.cell;
  if (holdsBoneMeal(above)) return emptyComposter(hopper, above);
  const sources = inventoriesAt(above);
  for (const source of sources) {
    if (source.isEmpty) continue;
    for (const from of slotsThrough(source, DOWN)) {
      const item = source.slots[from];
      if (!item || source.layout.releases?.(item, from) === false) continue;
      const slot = slotFor(hopper, item, UP);
      if (slot === undefined) continue;
      removeOne(source, from);
      if (!isHopper(above)) source.cell.notifyComparators();
      addOne(hopper, slot, item);
      hopper.cell.notifyComparators();
      for (const { cell } of sources) cell.notifyComparators();
      return true;
    }
  }
  return false;
}

function emptyComposter(hopper: Inventory, composter: Cell): boolean {
  const slot = slotFor(hopper, BONE_MEAL, UP);
  if (slot === undefined) return false;
  addOne(hopper, slot, BONE_MEAL);
  return composter.set(composter.block.with('level', 0));
}

function followPower(cell: Cell): void {
  cell.become(cell.block.with('enabled', !isPowered(cell)), QUIET);
}

export const hoppers: Family = {
  members: named('hopper'),
  arrived(cell, previous) {
    if (previous.type !== cell.block.type) followPower(cell);
  },
  neighbourChanged: followPower,

  tickEntity(cell) {
    if (!cell.block.is('enabled')) return;
    const [hopper] = inventoriesAt(cell);
    const pushed = push(hopper);
    if (!pull(hopper) && !pushed) return;
    const { tickers, journal } = cell.physics;
    tickers.start(cell, journal.tick + HOPPER_COOLDOWN);
    cell.notifyComparators();
  },

  dataLoaded(cell) {
    const { tickers, phases } = cell.physics;
    const ticker = tickers.at(cell);
    const cooldown = getNumber(cell.data, 'TransferCooldown') ?? 0;
    if (!ticker) return;
    const due = cooldown > 0 ? phases.lastTurnOf(ticker) + Math.floor(cooldown) : 0;
    if (due !== ticker.due) tickers.start(cell, due);
  },

  liveData(cell, ticker) {
    const cooldown = Math.max(0, ticker.due - cell.physics.phases.lastTurnOf(ticker));
    const stored = getNumber(cell.data, 'TransferCooldown') ?? 0;
    return cooldown === Math.max(stored, 0)
      ? cell.data
      : withTags(cell.data ?? BLANK, { TransferCooldown: tag.int(cooldown) });
  },
};
