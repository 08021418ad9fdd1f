// How far the living and falling blocks have fallen, and what it costs when they land.
import { short } from '#shared/wording.ts';
import { namePattern } from '../../blocks/family.ts';
import { hurt } from '../damage.ts';
import { isTrue } from '../types/field.ts';
import { checkFluids } from './currents.ts';
import type { Mover } from './mover.ts';
import { blockUnder, fallDamageShareOf, SOLE } from './surfaces.ts';

const UNHURT =
  namePattern(`allay bat bee blaze breeze cat chicken *_golem *ghast magma_cube ocelot parrot phantom
  shulker wither`);

function land(mover: Mover): void {
  const { entities, entity, fallen } = mover;
  // It may have gone through shallow water within this one move.
  checkFluids(mover, false);
  if (mover.waterDepth > 0 || UNHURT.test(short(entity.type.id))) return;
  const excess = fallen + 1e-6 - entity.attribute('safe_fall_distance');
  const share = fallDamageShareOf(blockUnder(mover, SOLE)) * entity.attribute('fall_damage_multiplier');
  const damage = Math.floor(excess * share);
  if (damage > 0) hurt(entities, entity, { type: 'minecraft:fall' }, damage);
}

function crush({ entities, entity, level, box, fallen }: Mover): void {
  if (!isTrue(entity.get('HurtEntities'))) return;
  const damage = Math.min(
    Math.floor(Math.ceil(fallen - 1) * entity.number('FallHurtAmount')),
    entity.number('FallHurtMax'),
  );
  if (damage <= 0) return;
  for (const victim of entities.index.nearby.living.overlapping(level, box))
    hurt(entities, victim, { type: 'minecraft:falling_anvil' }, damage);
}

/** Comes after each move, with how far that rose. */
export function followFall(mover: Mover, rise: number): void {
  const { living, physics } = mover.entity.type;
  if (!living && physics !== 'fallingBlock') return;
  if (rise < 0 && mover.waterDepth === 0) mover.fallen -= Math.fround(rise);
  if (!mover.grounded || mover.fallen === 0) return;
  if (mover.fallen > 1) (living ? land : crush)(mover);
  mover.fallen = 0;
}
