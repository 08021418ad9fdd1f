import { DOWN, UP, type Direction } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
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

function shouldBeLit(cell: Cell): boolean {
  return signalFrom(cell, supportOf(cell.block)) === 0;
}

export function redstoneTorches(burnout: Burnout): Family {
  return {
    members: named('redstone_torch redstone_wall_torch'),
    outputs: (torch) => (isLit(torch) ? allBut(supportOf(torch)) : 0),
    signal: fullPower,
    strongSignal: (_cell, toward) => (toward === UP ? MAX_POWER : 0),
    arrived: (cell) => cell.notifyAround(cell.block),
    removed(cell, old, byPiston) {
      if (!byPiston) cell.notifyAround(old);
    },

    steady: true,
    neighbourChanged(cell) {
      if (isLit(cell.block) !== shouldBeLit(cell) && !cell.isTickImminent) cell.scheduleTick(DELAY);
    },

    tick(cell) {
      const lit = shouldBeLit(cell);
      if (lit === isLit(cell.block) || (lit && burnout.isBurntOut(cell))) return;
      cell.become(cell.block.with('lit', lit));
      if (lit) return;
      burnout.noteTurnOff(cell);
      if (burnout.isBurntOut(cell)) cell.scheduleTick(RELIGHT_DELAY);
    },
  };
}
