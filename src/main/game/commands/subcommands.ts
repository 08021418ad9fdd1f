// The subcommands of `execute` that change who runs a branch, where, or facing which way.
import type { Pos } from '#shared/geometry.ts';
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';
import type { Modifier } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { anchorOf, facingFrom, positionOf, rotationOf } from './coordinates.ts';
import type { SubcommandLinkers } from './linker.ts';
import { linkStore } from './store.ts';
import { linkEntities } from './targets.ts';

const NETHER_SCALE = 8;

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

/** How many of the overworld's blocks one of this dimension's spans. */
function scaleOf({ id }: Level, { packs }: Game): number {
  const member = (json: unknown, key: string): unknown =>
    (json as Record<string, unknown> | undefined)?.[key];
  const type = member(packs.json('dimension', id), 'type') ?? id;
  const scale = member(
    typeof type === 'string' ? packs.json('dimension_type', type) : type,
    'coordinate_scale',
  );
  if (typeof scale === 'number' && scale > 0) return scale;
  return type === 'minecraft:the_nether' ? NETHER_SCALE : 1;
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
    const [alignX, alignY, alignZ] = (['x', 'y', 'z'] as const).map((axis) =>
      axes.includes(axis) ? Math.floor : Number,
    );
    return (source) => ({
      ...source,
      pos: [alignX(source.pos[0]), alignY(source.pos[1]), alignZ(source.pos[2])],
    });
  },
  in:
    ({ dimension }, game) =>
    (source) => {
      if (source.level.id === dimension) return source;
      const level = game.world.levels.find(({ id }) => id === dimension);
      if (!level) return new Failure(`Unknown dimension ${dimension}`);
      const [[x, y, z], scale] = [source.pos, scaleOf(source.level, game) / scaleOf(level, game)];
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
    forEach(targets, game, (source, { x, y, z, eyeHeight }) =>
      facing(source, [x, anchor === 'eyes' ? y + eyeHeight : y, z]),
    ),

  store: linkStore,
};
