import { hooksOf } from './behaviour.ts';
import type { BlockRef, LayoutCache } from './block-ref.ts';

/**
 * The updates that a position sends by notifying itself and each of its neighbours, less those that no block would
 * hear. Of dust's 42, about a third are left. It holds for as long as it is its origin's `layoutCache`.
 */
export abstract class FanOut implements LayoutCache {
  readonly origin: BlockRef;
  readonly listeners: readonly BlockRef[];
  /** The value of `Waking.epoch` at which every chunk that it reaches was awake, or -1. */
  private readonly awakeIn: number;

  constructor(origin: BlockRef) {
    const { waking, behaviours } = origin.mechanics;
    this.origin = origin;
    this.awakeIn = waking.epoch;
    const listeners: BlockRef[] = [];
    for (const centre of this.centres()) {
      for (const side of behaviours.rules.neighbourOrder) {
        const target = centre.active(side);
        if (!target) continue;
        target.isInCachedLayout = true;
        if (target.section.awakeIn !== waking.epoch && target.section.writable) this.awakeIn = -1;
        if (hooksOf(target.block).neighbourChanged) listeners.push(target);
      }
    }
    // A copy has no spare capacity, and a large machine has many of these.
    this.listeners = listeners.slice();
  }

  /** Even an update that nothing hears wakes a chunk, so none may be left out until all are awake. */
  get isUsable(): boolean {
    return this.awakeIn === this.origin.mechanics.waking.epoch;
  }

  get isOutdated(): boolean {
    return this.origin.layoutCache !== this;
  }

  targetsAfter(done: number): BlockRef[] {
    const { neighbourOrder } = this.origin.mechanics.behaviours.rules;
    const targets = this.centres().flatMap((centre) => neighbourOrder.map((side) => centre.side(side)));
    let next = 0;
    for (const listener of this.listeners.slice(0, done)) next = targets.indexOf(listener, next) + 1;
    return targets.slice(next);
  }

  /** The origin and its six neighbours, in the order in which they notify. */
  protected abstract centres(): BlockRef[];
}
