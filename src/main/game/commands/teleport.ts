import { dataVersionOf } from '#shared/blocks/versions.ts';
import { clamp } from '#shared/clamp.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Coordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import type { Facing } from '#shared/mcfunction/forms/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../entities/entity.ts';
import { teleport } from '../entities/riding.ts';
import { spread } from '../entities/spread.ts';
import { isInBounds, OUT_OF_BOUNDS, refusalAt } from '../entities/summon.ts';
import type { Game } from '../game.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { wrapDegrees } from '../trigonometry.ts';
import { anchorPointOf, columnOf, facingFrom, positionOf, rotationOf, type Angles } from './coordinates.ts';
import type { Linkers } from './linker.ts';
import { linkEntities, linkEntity, NO_ENTITY } from './targets.ts';

/** From then on a teleport stops an entity along each axis that it is given an absolute coordinate for. */
const STOPS_MOTION = dataVersionOf('1.21.2');

/** The axes along which an entity keeps its speed. */
type Kept = readonly [x: boolean, z: boolean];
/** Which way an entity is to face, once it is in place. */
type Aim = (entity: Entity) => Angles;

const unturned: Aim = (entity) => entity;

function linkAim(facing: Facing | undefined, game: Game): Resolver<Aim> {
  if (!facing) return () => unturned;
  if (facing.kind === 'rotation') return (source) => () => rotationOf(facing.rotation, source);
  const towards =
    (target: Pos, { anchor }: Source): Aim =>
    (entity) =>
      facingFrom(anchorPointOf(entity, anchor), target);
  if (facing.kind === 'position') return (source) => towards(positionOf(facing.pos, source), source);
  const find = linkEntity(facing.entity, game);
  return (source) => {
    const faced = find(source);
    return faced instanceof Failure ? faced : towards(anchorPointOf(faced, facing.anchor), source);
  };
}

function keptBy(pos: Coordinates): Kept {
  return pos.kind === 'local' ? [true, true] : [pos.x.relative, pos.z.relative];
}

function send(targets: readonly Entity[], level: Level, pos: Pos, aim: Aim, kept: Kept): Outcome {
  if (targets.length === 0) return NO_ENTITY;
  const refusal = refusalAt(level, pos);
  if (refusal) return refusal;
  for (const entity of targets) {
    teleport(entity, level, pos);
    const { yaw, pitch } = aim(entity);
    entity.setRotation(wrapDegrees(yaw), clamp(wrapDegrees(pitch), -90, 90));
    const [vx, , vz] = entity.velocity;
    const coasts = !entity.isPlayer && entity.type.version < STOPS_MOTION;
    entity.setVelocity(coasts || kept[0] ? vx : 0, 0, coasts || kept[1] ? vz : 0);
    entity.setFlag('onGround', true);
  }
  return targets.length;
}

export const teleportCommands: Linkers = {
  teleport({ targets, pos, facing }, game) {
    const select = linkEntities(targets, game);
    const aimFor = linkAim(facing, game);
    const kept = keptBy(pos);
    return (source) => {
      const found = select(source);
      const aim = aimFor(source);
      return aim instanceof Failure ? aim : send(found, source.level, positionOf(pos, source), aim, kept);
    };
  },
  'teleport.entity'({ targets, destination }, game) {
    const select = linkEntities(targets, game);
    const find = linkEntity(destination, game);
    return (source) => {
      const found = select(source);
      const goal = find(source);
      return goal instanceof Failure ? goal : send(found, goal.level, goal.pos, () => goal, [false, false]);
    };
  },
  rotate({ target, facing }, game) {
    const find = linkEntity(target, game);
    const aimFor = linkAim(facing, game);
    return (source) => {
      const entity = find(source);
      const aim = aimFor(source);
      if (entity instanceof Failure || aim instanceof Failure) return NO_ENTITY;
      const { yaw, pitch } = aim(entity);
      entity.setRotation(yaw, clamp(pitch % 360, -90, 90));
      return 1;
    };
  },
  spreadplayers({ center, spreadDistance, maxRange, maxHeight, respectTeams, targets }, game) {
    const select = linkEntities(targets, game);
    // Only players go by their teams. All others count as one.
    const teamOf = ({ isPlayer, holder }: Entity): unknown =>
      isPlayer ? game.scoreboard.teams.of(holder) : undefined;
    return (source) => {
      const { level } = source;
      const groups = [
        ...Map.groupBy(select(source), (entity) => (respectTeams ? teamOf(entity) : entity)).values(),
      ];
      if (groups.length === 0) return NO_ENTITY;
      const maxY = maxHeight ?? level.maxY + 1;
      if (maxY < level.minY) return new Failure(`The greatest height must be at least ${level.minY}`);
      const [x, z] = columnOf(center, source);
      if (!isInBounds([Math.abs(x) + maxRange, 0, Math.abs(z) + maxRange])) return OUT_OF_BOUNDS;
      const places = spread(level, groups.length, {
        center: [x, z],
        range: maxRange,
        distance: spreadDistance,
        maxY,
      });
      if (!places)
        return new Failure(`There is no room to spread ${groups.length} so far apart on safe ground`);
      groups.forEach((group, at) => group.forEach((entity) => teleport(entity, level, places[at])));
      return groups.length;
    };
  },
};
