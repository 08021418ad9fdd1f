// The subcommands of `execute` that change who runs a branch, where, or facing which way.
import type { Pos } from '#shared/geometry.ts';
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';
import { coordinateScaleOf } from '../packs/dimensions.ts';
import type { Modifier } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { anchorOf, anchorPointOf, facingFrom, levelOf, positionOf, rotationOf } from './coordinates.ts';
import type { SubcommandLinkers } from './linker.ts';
import { linkStore } from './store.ts';
import { linkEntities } from './targets.ts';

function forEach(
  targets: EntityTarget,
  game: Game,
  branch: (source: Source, entity: Entity) => Source,
): Modifier {
  const select = linkEntities(targets, game);
  return (source) => {
    const found = select(source);
    return found.length === 1 ? branch(source, found[0]) : found.map((entity) => branch(source, entity));
  };
}

function facing(source: Source, target: Pos): Source {
  return { ...source, ...facingFrom(anchorOf(source), target) };
}

export const sourceSubcommands: SubcommandLinkers = {
  as: ({ targets }, game) => forEach(targets, game, (source, executor) => ({ ...source, executor })),
  at: ({ targets }, game) =>
    forEach(targets, game, (source, { level, pos, yaw, pitch }) => ({ ...source, level, pos, yaw, pitch })),
  anchored:
    ({ anchor }) =>
    (source) => ({ ...source, anchor }),

  positioned:
    ({ pos }) =>
    (source) => ({ ...source, pos: positionOf(pos, source), anchor: 'feet' }),
  'positioned.as': ({ targets }, game) => forEach(targets, game, (source, { pos }) => ({ ...source, pos })),
  align({ axes }) {
    const [onX, onY, onZ] = (['x', 'y', 'z'] as const).map((axis) => axes.includes(axis));
    return (source) => {
      const [x, y, z] = source.pos;
      return { ...source, pos: [onX ? Math.floor(x) : x, onY ? Math.floor(y) : y, onZ ? Math.floor(z) : z] };
    };
  },
  in:
    ({ dimension }, { packs }) =>
    (source) => {
      if (source.level.id === dimension) return source;
      const level = levelOf(dimension, source);
      if (level instanceof Failure) return level;
      const [x, y, z] = source.pos;
      const scale = coordinateScaleOf(packs, source.level.id) / coordinateScaleOf(packs, dimension);
      return { ...source, level, pos: [x * scale, y, z * scale] };
    },

  rotated:
    ({ rotation }) =>
    (source) => ({ ...source, ...rotationOf(rotation, source) }),
  'rotated.as': ({ targets }, game) =>
    forEach(targets, game, (source, { yaw, pitch }) => ({ ...source, yaw, pitch })),
  facing:
    ({ pos }) =>
    (source) =>
      facing(source, positionOf(pos, source)),
  'facing.entity': ({ targets, anchor }, game) =>
    forEach(targets, game, (source, entity) => facing(source, anchorPointOf(entity, anchor))),

  store: linkStore,
};
