import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { Level } from '../../engine/world/level.ts';
import { NumbersDocument } from './numbers-document.ts';
import type { GameTime } from './time.ts';

export const MAX_BORDER_SIZE = 59_999_968;
const ONE_FOR_EACH_DIMENSION_FROM = dataVersionOf('1.21.9');

/** Times are in ticks. The size goes from `from` to `size` in the `duration` after `setAt`. */
const DEFAULTS = {
  centerX: 0,
  centerZ: 0,
  size: MAX_BORDER_SIZE,
  from: 0,
  duration: 0,
  setAt: 0,
  damagePerBlock: 0.2,
  safeZone: 5,
  warningBlocks: 5,
  warningTime: 300,
};

export class WorldBorder extends NumbersDocument<keyof typeof DEFAULTS> {
  private readonly time: GameTime;

  constructor(settings: Documents, time: GameTime, level: Level) {
    const separate = level.world.info.dataVersion >= ONE_FOR_EACH_DIMENSION_FROM;
    super(settings, `border ${separate ? level.index : 0}`, DEFAULTS);
    this.time = time;
  }

  get ticksLeft(): number {
    return Math.max(0, this.get('setAt') + this.get('duration') - this.time.elapsed);
  }

  get sizeNow(): number {
    const size = this.get('size');
    const left = this.ticksLeft;
    return left === 0 ? size : size + ((this.get('from') - size) * left) / this.get('duration');
  }

  resize(size: number, duration: number): void {
    if (duration === 0) this.set({ size, from: 0, duration, setAt: 0 });
    else this.set({ size, from: this.sizeNow, duration, setAt: this.time.elapsed });
  }
}
