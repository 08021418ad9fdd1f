import { DIRECTION_NAMES, opposite, type Direction, type DirectionName } from '#shared/direction.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { throwStack } from '../../entities/items/dropping.ts';
import type { Stack } from '../../items/stack.ts';
import { recipesOf } from '../../recipes/recipes.ts';
import { storeTags } from '../block-data.ts';
import { inventoriesAt, opened } from '../containers/containers.ts';
import { removeOne, sendAll, takesItems } from '../containers/transfer.ts';
import { cargoAt, pourInto } from '../containers/vehicles.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { timed, timerOf } from './timers.ts';

const DELAY = 4;
const CRAFTING_TICKS = 6;
const TIMER = 'crafting_ticks_remaining';

const frontOf = perBlock(
  ({ properties }) =>
    DIRECTION_NAMES.indexOf(properties.orientation.split('_')[0] as DirectionName) as Direction,
);

const timer = timed({
  outlook: (ref) => (timerOf(ref, TIMER) > 0 ? { ticks: timerOf(ref, TIMER), pace: 1 } : undefined),
  advanced: (ref, ticks) => ({ [TIMER]: tag.int(timerOf(ref, TIMER) - ticks) }),
  turn(ref) {
    const left = timerOf(ref, TIMER);
    if (left > 0) storeTags(ref, { [TIMER]: tag.int(left - 1) });
    if (left === 1) ref.become(ref.block.with('crafting', false));
  },
});

function followPower(ref: BlockRef): void {
  const { block } = ref;
  const powered = isPowered(ref);
  if (powered === block.is('triggered')) return;
  if (powered) ref.scheduleTick(DELAY);
  storeTags(ref, { triggered: tag.int(Number(powered)) });
  ref.become(
    block.with('triggered', powered).with('crafting', powered && block.is('crafting')),
    UPDATE_SHAPES,
  );
}

function eject(ref: BlockRef, stack: Stack): void {
  const front = frontOf(ref.block);
  const target = ref.side(front);
  const cargo = takesItems(target, opposite(front)) ? undefined : cargoAt(target);
  const left = cargo ? pourInto(cargo, stack) : sendAll(stack, target, opposite(front));
  if (left) throwStack(ref, left, front);
}

export const crafters: Family = {
  members: named('crafter'),
  ...timer,
  placed: followPower,
  neighbourChanged: followPower,

  tick(ref) {
    const crafter = opened(inventoriesAt(ref)[0]);
    const products = recipesOf(ref).craft(crafter.slots);
    if (!products) return;
    const { data } = ref;
    storeTags(ref, { [TIMER]: tag.int(CRAFTING_TICKS) });
    timer.dataLoaded?.(ref, data);
    ref.become(ref.block.with('crafting', true), UPDATE_SHAPES);
    for (const stack of products) eject(ref, stack);
    for (const slot of crafter.slots.keys()) removeOne(crafter, slot);
    ref.notifyComparators();
  },
};
