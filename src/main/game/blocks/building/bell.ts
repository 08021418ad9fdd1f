import { DIRECTION_NAMES, DOWN, opposite, UP } from '#shared/direction.ts';
import { sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { centreOn, sturdyOn } from '../support.ts';

export const bells: Family = {
  members: named('bell'),
  reshaped(ref, bell, side) {
    const { air } = ref.mechanics.behaviours;
    const { attachment } = bell.properties;
    if (attachment === 'floor') return side === DOWN && !sturdyOn(ref, DOWN) ? air : bell;
    if (attachment === 'ceiling') return side === UP && !centreOn(ref, UP) ? air : bell;
    if (!sameAxis(side, bell.facing)) return bell;
    const held = sturdyOn(ref, side);
    if (attachment === 'double_wall')
      return held
        ? bell
        : bell.with('attachment', 'single_wall').with('facing', DIRECTION_NAMES[opposite(side)]);
    if (side === bell.facing) return held ? bell : air;
    return held ? bell.with('attachment', 'double_wall') : bell;
  },
};
