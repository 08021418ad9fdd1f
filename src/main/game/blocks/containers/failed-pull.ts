// A hopper that has room takes out each item above it and puts it back, and comparators are updated while it is out.
// A filter does so in every tick, so what it finds is cached for as long as the slots stay the same.
import { DOWN } from '#shared/direction.ts';
import { resized, stackSizeOf } from '../../items/stack.ts';
import { hasComparators } from '../redstone/comparator.ts';
import type { Inventory, Layout, Slots } from './inventory.ts';
import { slotsThrough } from './transfer.ts';

/** A hopper, or a hopper minecart. */
type Puller = Pick<Inventory, 'slots'>;

interface FailedPull {
  readonly hopper: Slots;
  readonly layout: Layout;
  /** The slots as comparators see them at each update. */
  readonly glimpses: readonly Slots[];
}

/** By the slots of the source. */
const failedPulls = new WeakMap<Slots, FailedPull>();

function knownFailure(source: Inventory, hopper: Puller): FailedPull | undefined {
  const known = failedPulls.get(source.slots);
  return known?.hopper === hopper.slots && known.layout === source.layout ? known : undefined;
}

/** Whether it is known that the hopper can take nothing from there. */
export const isKnownToFail = (source: Inventory, hopper: Puller): boolean =>
  knownFailure(source, hopper) !== undefined;

/** Whether failing to take from there shows comparators other slots for a moment. */
export const flickers = (source: Inventory, hopper: Puller): boolean =>
  Boolean(knownFailure(source, hopper)?.glimpses.length);

/** Items that stack alike look the same to a comparator, so one of each will do. */
function glimpsesOf(source: Inventory): Slots[] {
  const { layout, slots } = source;
  if (layout.quiet) return [];
  const byKind = new Map<number, Slots[]>();
  for (const slot of slotsThrough(source, DOWN)) {
    const item = slots[slot];
    if (!item || layout.releases?.(item, slot) === false) continue;
    // The last item of a stack is a kind apart.
    const kind = stackSizeOf(item) * (item.count === 1 ? -1 : 1);
    if (byKind.has(kind)) continue;
    const without = slots.with(slot, resized(item, item.count - 1));
    // Only the last of a stack updates them again as it goes back.
    byKind.set(kind, item.count === 1 ? [without, slots] : [without]);
  }
  return [...byKind.values()].flat();
}

export function failPull(source: Inventory, hopper: Puller): void {
  let failure = knownFailure(source, hopper);
  if (!failure) {
    failure = { hopper: hopper.slots, layout: source.layout, glimpses: glimpsesOf(source) };
    failedPulls.set(source.slots, failure);
  }
  if (failure.glimpses.length === 0 || !hasComparators(source.ref)) return;
  for (const slots of failure.glimpses) source.flicker(slots);
}
