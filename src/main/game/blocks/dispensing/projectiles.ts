// Items that a dispenser shoots.
import { opposite, stepOf } from '#shared/direction.ts';
import { asCompound, compound, getCompound, getNumber, tag, type Tag } from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { Dice } from '../../entities/dice.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { componentOf, oldTagOf } from '../../items/components.ts';
import { writeStack, type Stack } from '../../items/stack.ts';
import type { Use, Uses } from './use.ts';

const SCATTER = 0.0172275;

interface Shot {
  /** Where it starts: how far ahead of the dispenser's middle, and how far above that. */
  readonly ahead: number;
  readonly lift: number;
  readonly speed: number;
  readonly inaccuracy: number;
  readonly data: (item: Stack, saved: Tag, dice: Dice) => Record<string, Tag>;
}

function flightOf(rocket: Stack): number {
  const fireworks =
    asCompound(componentOf(rocket, 'minecraft:fireworks')) ?? getCompound(oldTagOf(rocket), 'Fireworks');
  return fireworks ? (getNumber(fireworks, 'flight_duration') ?? getNumber(fireworks, 'Flight') ?? 0) : 1;
}

const THROWN: Shot = { ahead: 0.7, lift: 0.1, speed: 1.1, inaccuracy: 6, data: (_item, Item) => ({ Item }) };
const ARROW: Shot = { ...THROWN, data: (_item, item) => ({ item, pickup: tag.byte(1) }) };
const BOTTLE: Shot = { ...THROWN, speed: 1.375, inaccuracy: 3 };
const CHARGE: Shot = { ahead: 1, lift: 0, speed: 1, inaccuracy: 20 / 3, data: () => ({}) };
const ROCKET: Shot = {
  ahead: 0.50001,
  lift: 0,
  speed: 0.5,
  inaccuracy: 1,
  data: (item, FireworksItem, dice) => ({
    FireworksItem,
    ShotAtAngle: tag.byte(1),
    LifeTime: tag.int(10 * (flightOf(item) + 1) + dice.below(6) + dice.below(7)),
  }),
};

/** The first of the `types` that the version has is made. */
function shooting({ ahead, lift, speed, inaccuracy, data }: Shot, ...types: string[]): Use {
  return (target, item, facing) => {
    const ref = target.side(opposite(facing));
    const { dataVersion } = ref.world.info;
    const type = types
      .map((name) => `minecraft:${name}`)
      .find((id) => registryOf('entity_type', dataVersion).accepts(id));
    if (type === undefined) return 'thrown';
    const dice = new Dice(ref.world);
    const [dx, dy, dz] = stepOf(facing);
    const nbt = compound(
      data(item, tag.compound(writeStack({ ...item, count: 1 }, undefined, dataVersion)), dice),
    );
    const shot = spawnFrom(
      ref,
      type,
      [ref.x + 0.5 + ahead * dx, ref.y + 0.5 + ahead * dy + lift, ref.z + 0.5 + ahead * dz],
      nbt,
    );
    const aimed = (step: number): number => dice.triangle(step, SCATTER * inaccuracy) * speed;
    shot?.setVelocity(aimed(dx), aimed(dy), aimed(dz));
    return shot ? 'used' : 'kept';
  };
}

export const PROJECTILE_USES: Uses = {
  'arrow tipped_arrow': shooting(ARROW, 'arrow'),
  spectral_arrow: shooting(ARROW, 'spectral_arrow'),
  'egg blue_egg brown_egg': shooting(THROWN, 'egg'),
  snowball: shooting(THROWN, 'snowball'),
  experience_bottle: shooting(BOTTLE, 'experience_bottle'),
  splash_potion: shooting(BOTTLE, 'splash_potion', 'potion'),
  lingering_potion: shooting(BOTTLE, 'lingering_potion', 'potion'),
  fire_charge: shooting(CHARGE, 'small_fireball'),
  wind_charge: shooting(CHARGE, 'wind_charge'),
  firework_rocket: shooting(ROCKET, 'firework_rocket'),
};
