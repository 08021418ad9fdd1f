import type { EntityTarget, Selector } from '#shared/mcfunction/arguments/selector-types.ts';
import { UserError } from '#shared/errors.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';

export type Selection = (source: Source) => readonly Entity[];

const NO_ENTITY = new Failure('No entity was found');

/** Finding nothing is no failure here. */
export function linkEntities(target: EntityTarget, game: Game): Selection {
  if (target.kind === 'selector') return linkSelector(target);
  const { entities } = game;
  return () => {
    const found = target.kind === 'name' ? entities.player(target.name) : entities.byUuid(target.uuid);
    return found ? [found] : [];
  };
}

export function linkEntity(target: EntityTarget, game: Game): Resolver<Entity> {
  const select = linkEntities(target, game);
  return (source) => select(source)[0] ?? NO_ENTITY;
}

function linkSelector({ text }: Selector): Selection {
  if (text === '@s') return ({ executor }) => (executor ? [executor] : []);
  return () => {
    throw new UserError(`The selector ${text} is not simulated`);
  };
}
