// Links the arguments that name entities: a selector, a player's name or a UUID.
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../entities/entity.ts';
import { SelectorPlan, type SelectorSource } from '../entities/selectors/plan.ts';
import type { Game } from '../game.ts';
import { countOr, Failure, type Outcome } from '../runtime/outcome.ts';
import type { TestMode } from './linker.ts';

export const NO_ENTITY = new Failure('No entity was found');
export const NO_PLAYER = new Failure('No player was found');

const NOBODY: readonly Entity[] = [];

/** Finding nobody is no failure here. The list is the caller's own. */
export function linkEntities(
  target: EntityTarget,
  game: Game,
): (source: SelectorSource) => readonly Entity[] {
  if (target.kind === 'selector' && target.base !== 's') {
    const plan = new SelectorPlan(target, game.entities);
    return (source) => plan.search(source);
  }
  const find = linkFirst(target, game);
  return (source) => {
    const entity = find(source);
    return entity ? [entity] : NOBODY;
  };
}

/** For an argument that the grammar limits to one. */
export function linkEntity(target: EntityTarget, game: Game): (source: SelectorSource) => Entity | Failure {
  const find = linkFirst(target, game);
  return (source) => find(source) ?? NO_ENTITY;
}

/** How many it finds or, with `any`, 1 as soon as it finds one. */
export function linkEntityCount(
  target: EntityTarget,
  game: Game,
  mode: TestMode,
): (source: SelectorSource) => number {
  if (target.kind === 'selector' && target.base !== 's') {
    const plan = new SelectorPlan(target, game.entities);
    return (source) => plan.search(source, mode === 'any').length;
  }
  const find = linkFirst(target, game);
  return (source) => (find(source) ? 1 : 0);
}

/** Does something to each, and counts those for which that gives true. */
export function linkCounting(
  target: EntityTarget,
  game: Game,
  ifNone: Failure,
  change: (entity: Entity) => boolean,
): (source: SelectorSource) => Outcome {
  const select = linkEntities(target, game);
  return (source) => {
    const found = select(source);
    let count = 0;
    for (const entity of found) if (change(entity)) count++;
    return countOr(count, found.length > 0 ? ifNone : NO_ENTITY);
  };
}

function linkFirst(target: EntityTarget, { entities }: Game): (source: SelectorSource) => Entity | undefined {
  if (target.kind === 'name') return () => entities.player(target.name);
  if (target.kind === 'uuid') return () => entities.byUuid(target.uuid);
  const plan = new SelectorPlan(target, entities);
  return target.base === 's' ? (source) => plan.self(source) : (source) => plan.search(source).at(0);
}
