// Plants that are a chain of blocks: a stem with a tip at its end.
import { DIRECTIONS, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { closedOn, failingLater, sturdyOn, type Survival } from '../support.ts';

const TIP_AGES = 25;

const isChorusPlant = named('chorus_plant');
const isChorus = named('chorus_plant chorus_flower');
const bearsChorus = named('chorus_plant end_stone');

function vine(name: string, grows: Direction): Family[] {
  const names = `${name} ${name}_plant`;
  const isOwn = named(names);
  const root = opposite(grows);
  const survives: Survival = (ref) => {
    const { block } = ref.side(root);
    return isOwn(block) || (sturdyOn(ref, root) && (name !== 'kelp' || block.shortName !== 'magma_block'));
  };
  const reshaped: Family['reshaped'] = (ref, block, side, neighbour) => {
    const isTip = block.shortName === name;
    if (side !== grows || isTip !== isOwn(neighbour)) return block;
    const { behaviours } = ref.mechanics;
    const next = isTip
      ? behaviours.plain(`${block.name}_plant`)
      : behaviours.plain(`minecraft:${name}`).with('age', ref.world.random.below(TIP_AGES));
    return next.with('berries', block.is('berries'));
  };
  return [failingLater(names, survives), { members: isOwn, reshaped }];
}

const chorusStands: Survival = (ref) => {
  const branches = HORIZONTAL_ORDER.map((side) => ref.side(side)).filter(({ block }) => isChorusPlant(block));
  if (branches.length === 0) return bearsChorus(ref.below.block);
  const isHemmedIn = !ref.above.block.isAir && !ref.below.block.isAir;
  return !isHemmedIn && [ref, ...branches].some(({ below }) => bearsChorus(below.block));
};

const flowerStands: Survival = (ref) => {
  if (!ref.below.block.isAir) return bearsChorus(ref.below.block);
  const beside = HORIZONTAL_ORDER.map((side) => ref.side(side).block).filter(({ isAir }) => !isAir);
  return beside.length === 1 && isChorusPlant(beside[0]);
};

function branched(plant: Block, side: Direction, neighbour: Block): Block {
  return withSide(plant, side, isChorus(neighbour) || (side === DOWN && bearsChorus(neighbour)));
}

const mossHangs: Survival = (ref, moss) => ref.above.block.type === moss.type || closedOn(ref, UP);
const tipped = (ref: BlockRef, moss: Block): Block => moss.with('tip', ref.below.block.type !== moss.type);

export const chainedPlants: Family[] = [
  ...vine('kelp', UP),
  ...vine('twisting_vines', UP),
  ...vine('weeping_vines', DOWN),
  ...vine('cave_vines', DOWN),
  failingLater('chorus_flower', flowerStands),
  failingLater('chorus_plant', chorusStands),
  {
    members: isChorusPlant,
    connected: (ref, plant) =>
      DIRECTIONS.reduce((shaped, side) => branched(shaped, side, ref.side(side).block), plant),
    reshaped: (ref, plant, side, neighbour) =>
      chorusStands(ref, plant) ? branched(plant, side, neighbour) : plant,
  },
  failingLater('pale_hanging_moss', mossHangs),
  { members: named('pale_hanging_moss'), connected: tipped, reshaped: tipped },
];
