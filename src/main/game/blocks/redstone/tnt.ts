import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { entitiesOf } from '../../entities/entities.ts';
import { primeTnt } from '../../entities/explosions/fuses.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';

/** Returns whether it was lit. */
export function lightTnt(ref: BlockRef): boolean {
  const isLit = entitiesOf(ref).lookups.isOn('tnt_explodes') && primeTnt(ref);
  if (isLit) ref.clear();
  return isLit;
}

function followPower(ref: BlockRef): void {
  if (isPowered(ref)) lightTnt(ref);
}

export const tnt: Family = { members: named('tnt'), arrived: followPower, neighbourChanged: followPower };
