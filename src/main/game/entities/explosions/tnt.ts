import { checkFluids } from '../movement/currents.ts';
import { move } from '../movement/move.ts';
import type { Mover } from '../movement/mover.ts';
import { touchBlocks } from '../movement/touching.ts';
import { explode } from './explosion.ts';
import { fuseOf, powerOf } from './fuses.ts';

const DRAG = Math.fround(0.98);

export function tickTnt(tnt: Mover): void {
  const { entities, entity, level } = tnt;
  tnt.restless = true;
  if (!entity.vehicle) {
    tnt.fall(0.04);
    move(tnt, tnt.vx, tnt.vy, tnt.vz);
    touchBlocks(tnt, tnt.start);
    tnt.scale(DRAG, DRAG);
    if (tnt.grounded) tnt.scale(0.7, -0.5);
  }
  if (fuseOf(entity) > 0) return checkFluids(tnt);
  tnt.store();
  entities.remove(entity);
  if (entities.lookups.isOn('tnt_explodes'))
    explode(entities, level, [tnt.x, tnt.y + entity.size.height / 16, tnt.z], {
      power: powerOf(entity),
      source: entity,
    });
}
