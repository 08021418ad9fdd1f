// Tools, which wear in a dispenser and are never thrown out.
import { tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { entitiesOf } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { newStack } from '../../items/stack.ts';
import { DYES } from '../../recipes/dyes.ts';
import { canCatchFire, fireIn, kindle } from '../building/fire.ts';
import { livingIn, worn, type Use, type Uses } from './use.ts';

const FULL_HIVE = 5;
const BRUSH_WEAR = 16;

/** Returns whether there was a full hive to empty. */
export function takeHoney(hive: BlockRef): boolean {
  return hive.block.number('honey_level') >= FULL_HIVE && hive.set(hive.block.with('honey_level', 0));
}

function ignite(target: BlockRef): boolean {
  return canCatchFire(target) ? target.set(fireIn(target)) : kindle(target);
}

function shed(ref: BlockRef, { x, y, z }: Entity, name: string, count: number): true {
  for (let made = 0; made < count; made++) dropStack(ref, newStack(name), [x, y + 1, z]);
  return true;
}

/** Sets one of a mob's flags. Returns false if it had that value already. */
function mark(mob: Entity, key: string, value: number): boolean {
  const changes = (mob.get(key) ? mob.number(key) : 1 - value) !== value;
  if (changes) mob.set(key, tag.byte(value));
  return changes;
}

const isGrown = (mob: Entity): boolean => mob.number('Age') >= 0;

const SHEARING = new Map<string, (ref: BlockRef, mob: Entity) => boolean>(
  Object.entries({
    'minecraft:sheep': (ref: BlockRef, sheep: Entity) =>
      mark(sheep, 'Sheared', 1) &&
      shed(ref, sheep, `${[...DYES.keys()][sheep.number('Color') & 15]}_wool`, 1 + ref.world.random.below(3)),
    'minecraft:snow_golem': (ref: BlockRef, golem: Entity) =>
      mark(golem, 'Pumpkin', 0) && shed(ref, golem, 'carved_pumpkin', 1),
    'minecraft:bogged': (ref: BlockRef, bogged: Entity) =>
      mark(bogged, 'sheared', 1) &&
      shed(ref, bogged, ref.world.random.below(2) ? 'red_mushroom' : 'brown_mushroom', 2),
    'minecraft:mooshroom'(ref: BlockRef, mooshroom: Entity) {
      const cow = spawnFrom(ref, 'minecraft:cow', mooshroom.pos);
      if (!cow) return false;
      cow.setRotation(mooshroom.yaw, mooshroom.pitch);
      cow.setTags(mooshroom.tags);
      cow.set('CustomName', mooshroom.get('CustomName'));
      shed(ref, mooshroom, mooshroom.get('Type')?.value === 'brown' ? 'brown_mushroom' : 'red_mushroom', 5);
      entitiesOf(ref).remove(mooshroom);
      return true;
    },
  }),
);

function shear(target: BlockRef): boolean {
  if (!takeHoney(target))
    return livingIn(target).some((mob) => isGrown(mob) && SHEARING.get(mob.type.id)?.(target, mob));
  dropStack(target, { ...newStack('honeycomb'), count: 3 });
  return true;
}

function brush(target: BlockRef): boolean {
  const armadillo = livingIn(target).find((mob) => mob.type.id === 'minecraft:armadillo' && isGrown(mob));
  return armadillo !== undefined && shed(target, armadillo, 'armadillo_scute', 1);
}

function tool(works: (target: BlockRef) => boolean, wear?: number): Use {
  return (target, item) => (works(target) ? worn(target, item, wear) : 'kept');
}

export const TOOL_USES: Uses = {
  flint_and_steel: tool(ignite),
  shears: tool(shear),
  brush: tool(brush, BRUSH_WEAR),
};
