import { DOWN, opposite, UP } from '#shared/direction.ts';
import { compound, getNumber, tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import type { Entity } from '../../entities/entity.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { emptyComposter, isComposter } from './composter.ts';
import { inventoriesAt, opened } from './containers.ts';
import { failPull, flickers, isKnownToFail } from './failed-pull.ts';
import type { Inventory } from './inventory.ts';
import {
  addOne,
  HOPPER_COOLDOWN,
  isHopper,
  removeOne,
  sendOne,
  slotFor,
  slotsThrough,
  takesItems,
} from './transfer.ts';
import { cargoAt, INTAKE, passOne, pourInto, pullFromEntities, swallowItem } from './vehicles.ts';

const BLANK = compound({ id: tag.string('minecraft:hopper'), Items: tag.list([]) });
/** Falling asleep costs more than an idle turn, so a hopper beside a busy machine tries it only this often. */
const SLEEP_INTERVAL = 16;

function push(hopper: Inventory): boolean {
  const { ref, slots } = hopper;
  const { facing } = ref.block;
  if (!takesItems(ref.side(facing), opposite(facing))) {
    const cargo = hopper.isEmpty ? undefined : cargoAt(ref.side(facing));
    return cargo !== undefined && slots.some((_, slot) => passOne(hopper, slot, cargo));
  }
  return slots.some((stack, slot) => stack && sendOne(hopper, slot, ref.side(facing), opposite(facing)));
}

function pull(hopper: Inventory): boolean {
  if (hopper.isFull) return false;
  const { above } = hopper.ref;
  if (isComposter(above.block)) return emptyComposter(above, (stack) => !pourInto(hopper, stack));
  const sources = inventoriesAt(above);
  if (sources.length === 0) return pullFromEntities(hopper);
  for (const source of sources) {
    if (opened(source).isEmpty) continue;
    for (const from of isKnownToFail(source, hopper) ? [] : slotsThrough(source, DOWN)) {
      const item = source.slots[from];
      if (!item || source.layout.releases?.(item, from) === false) continue;
      const slot = slotFor(hopper, item, UP);
      if (slot === undefined) continue;
      removeOne(source, from);
      if (!isHopper(above)) source.ref.notifyComparators();
      addOne(hopper, slot, item);
      hopper.ref.notifyComparators();
      for (const { ref } of sources) ref.notifyComparators();
      return true;
    }
    failPull(source, hopper);
  }
  return false;
}

function takeTurn(ref: BlockRef): void {
  const hopper = opened(inventoriesAt(ref)[0]);
  const pushed = push(hopper);
  if (!pull(hopper) && !pushed) return;
  const { tickingBlockEntities, journal } = ref.mechanics;
  tickingBlockEntities.start(ref, journal.tick + HOPPER_COOLDOWN);
  ref.notifyComparators();
}

/** What comparators make of a failed pull depends on their pending ticks, which would not wake the hopper. */
function flickersAbove(ref: BlockRef): boolean {
  const [hopper] = inventoriesAt(ref);
  return ref.block.is('enabled') && inventoriesAt(ref.above).some((source) => flickers(source, hopper));
}

function followPower(ref: BlockRef): void {
  ref.become(ref.block.with('enabled', !isPowered(ref)), UPDATE_SHAPES);
}

/** An item that touches a ready hopper gives it its turn there and then. */
export function touchHopper(ref: BlockRef, item: Entity): void {
  const { tickingBlockEntities } = ref.mechanics;
  const ticking = tickingBlockEntities.at(ref);
  if (!ticking || !ref.block.is('enabled') || item.y + item.size.height <= ref.y + INTAKE[1]) return;
  const lastTurn = tickingBlockEntities.lastTurnOf(ticking);
  if (ticking.due > lastTurn) return;
  const hopper = opened(inventoriesAt(ref)[0]);
  const pushed = push(hopper);
  if (!swallowItem(hopper, item) && !pushed) return;
  tickingBlockEntities.start(ref, lastTurn + HOPPER_COOLDOWN);
  ref.notifyComparators();
}

export const hoppers: Family = {
  members: named('hopper'),
  arrived(ref, previous) {
    if (previous.type !== ref.block.type) followPower(ref);
  },
  neighbourChanged: followPower,

  tickBlockEntity(ref, ticking) {
    const { tickingBlockEntities, journal, takesShortcuts } = ref.mechanics;
    const before = journal.next;
    if (ref.block.is('enabled')) takeTurn(ref);
    const triesToSleep = takesShortcuts && journal.tick % SLEEP_INTERVAL === 0;
    if (triesToSleep && journal.next === before && !flickersAbove(ref)) tickingBlockEntities.sleep(ticking);
  },

  dataLoaded(ref) {
    const { tickingBlockEntities } = ref.mechanics;
    const ticking = tickingBlockEntities.at(ref);
    const cooldown = getNumber(ref.data, 'TransferCooldown') ?? 0;
    if (!ticking) return;
    const due = cooldown > 0 ? tickingBlockEntities.lastTurnOf(ticking) + Math.floor(cooldown) : 0;
    if (due !== ticking.due) tickingBlockEntities.start(ref, due);
  },

  liveData(ref, ticking) {
    const cooldown = Math.max(0, ticking.due - ref.mechanics.tickingBlockEntities.lastTurnOf(ticking));
    const stored = getNumber(ref.data, 'TransferCooldown') ?? 0;
    return cooldown === Math.max(stored, 0)
      ? ref.data
      : withTags(ref.data ?? BLANK, { TransferCooldown: tag.int(cooldown) });
  },
};
