import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { allBut } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { fullPower, MAX_POWER, signalFrom } from '../power.ts';
import { behind } from '../support.ts';
import type { Burnout } from './burnout.ts';

const DELAY = 2;
const RELIGHT_DELAY = 160;

const isLit = perBlock((torch) => torch.is('lit'));

function supportOf(torch: Block): Direction {
  return torch.name === 'minecraft:redstone_torch' ? DOWN : behind(torch);
}

function shouldBeLit(ref: BlockRef): boolean {
  return signalFrom(ref, supportOf(ref.block)) === 0;
}

export function redstoneTorches(burnout: Burnout): Family {
  return {
    members: named('redstone_torch redstone_wall_torch'),
    outputs: (torch) => (isLit(torch) ? allBut(supportOf(torch)) : 0),
    signal: fullPower,
    strongSignal: (_ref, toward) => (toward === UP ? MAX_POWER : 0),
    arrived: (ref) => ref.notifyAround(ref.block),
    removed(ref, old, byPiston) {
      if (!byPiston) ref.notifyAround(old);
    },

    steady: true,
    neighbourChanged(ref) {
      if (isLit(ref.block) !== shouldBeLit(ref) && !ref.isTickImminent) ref.scheduleTick(DELAY);
    },

    tick(ref) {
      const lit = shouldBeLit(ref);
      if (lit === isLit(ref.block) || (lit && burnout.isBurntOut(ref))) return;
      ref.become(ref.block.with('lit', lit));
      if (lit) return;
      burnout.noteTurnOff(ref);
      if (burnout.isBurntOut(ref)) ref.scheduleTick(RELIGHT_DELAY);
    },
  };
}
