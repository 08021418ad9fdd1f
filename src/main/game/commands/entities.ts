// Making, removing, tagging and mounting entities.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import { kill } from '../entities/damage.ts';
import type { Entity } from '../entities/entity.ts';
import { RELATIONS } from '../entities/relations.ts';
import { mount } from '../entities/riding.ts';
import { summon } from '../entities/summon.ts';
import type { Game } from '../game.ts';
import { withStacksNormalised } from '../items/normal-forms.ts';
import { countOr, Failure } from '../runtime/outcome.ts';
import { positionOf } from './coordinates.ts';
import type { ConditionLinkers, Linkers, SubcommandLinkers } from './linker.ts';
import { linkCounting, linkEntities, linkEntity, linkEntityCount, NO_ENTITY } from './targets.ts';

const REFUSES_MONSTERS = dataVersionOf('1.21.9');
const PEACEFUL_MONSTERS = /:(ender_dragon|hoglin|piglin|shulker)$/;

const HAS_TAG = new Failure('They all have that tag already, or have too many tags');
const LACKS_TAG = new Failure('None of them has that tag');
const NOT_RIDING = new Failure('That entity is not riding anything');

function summonIn(game: Game, type: string, level: Level, pos: Pos, nbt?: Compound): Entity | Failure {
  const isMonster =
    game.entities.table.types.get(type).category === 'monster' && !PEACEFUL_MONSTERS.test(type);
  if (isMonster && game.version >= REFUSES_MONSTERS && game.level.difficulty === 'peaceful')
    return new Failure('Monsters cannot be summoned while the difficulty is peaceful');
  return summon(game.entities, type, level, pos, nbt);
}

export const entityCommands: Linkers = {
  summon({ type, pos, nbt }, game) {
    const data = nbt && withStacksNormalised(nbt, game.version);
    return (source) => {
      const made = summonIn(game, type, source.level, positionOf(pos, source), data);
      return made instanceof Failure ? made : 1;
    };
  },
  kill({ targets }, game) {
    const select = linkEntities(targets, game);
    return (source) => {
      const found = select(source);
      for (const entity of found) kill(game.entities, entity);
      return countOr(found.length, NO_ENTITY);
    };
  },

  'tag.add': ({ targets, name }, game) =>
    linkCounting(targets, game, HAS_TAG, (entity) => entity.addTag(name)),
  'tag.remove': ({ targets, name }, game) =>
    linkCounting(targets, game, LACKS_TAG, (entity) => entity.removeTag(name)),
  'tag.list'({ targets }, game) {
    const select = linkEntities(targets, game);
    return (source) => {
      const found = select(source);
      return found.length > 0 ? new Set(found.flatMap(({ tags }) => tags)).size : NO_ENTITY;
    };
  },

  'ride.mount'({ target, vehicle }, game) {
    const [findRider, findVehicle] = [linkEntity(target, game), linkEntity(vehicle, game)];
    return (source) => {
      const rider = findRider(source);
      const ridden = findVehicle(source);
      return rider instanceof Failure || ridden instanceof Failure ? NO_ENTITY : (mount(rider, ridden) ?? 1);
    };
  },
  'ride.dismount': ({ target }, game) =>
    linkCounting(target, game, NOT_RIDING, (rider) => {
      if (!rider.vehicle) return false;
      rider.ride(undefined);
      return true;
    }),
};

export const entitySubcommands: SubcommandLinkers = {
  on:
    ({ relation }, { entities }) =>
    (source) => {
      const related = source.executor && RELATIONS[relation](source.executor, entities);
      return [related ?? []].flat().map((executor) => ({ ...source, executor }));
    },
  summon:
    ({ type }, game) =>
    (source) => {
      const executor = summonIn(game, type, source.level, source.pos);
      return executor instanceof Failure ? executor : { ...source, executor };
    },
};

export const entityConditions: ConditionLinkers = {
  // Only a test has a structure to be inside.
  entity: ({ entities, inside }, game, mode) => (inside ? undefined : linkEntityCount(entities, game, mode)),
};
