import { LruCache } from '#shared/lru-cache.ts';
import { canonicalUuid } from '#shared/mcfunction/arguments/primitives.ts';
import type { ScoreHolder } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { ScoreCell } from '../../engine/world/scores.ts';
import type { Game } from '../game.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import { criterionOf, READ_ONLY_CRITERIA } from '../scoreboard/scoreboard.ts';
import { linkEntities } from './targets.ts';

const NO_HOLDERS = new Failure('No score holder was found');

const SHARED_SCORES = 16_384;
/** Lines that name the same score share one resolver, so that a large pack stays within the processor's cache. */
const namedScores = new WeakMap<Game, LruCache<string, Resolver<readonly ScoreCell[]>>>();

/** Never gives an empty list. */
export function linkHolders(holder: ScoreHolder, game: Game): Resolver<readonly string[]> {
  if (holder.kind === 'name') {
    const names = [holder.name];
    const uuid = otherSpellingOf(holder.name);
    return uuid ? () => (game.entities.byUuid(uuid) ? [uuid] : names) : () => names;
  }
  const select = holder.kind === 'selector' ? linkEntities(holder, game) : undefined;
  return (source) => {
    const names = select ? select(source).map((entity) => entity.holder) : game.scoreboard.scores.holders();
    return names.length > 0 ? names : NO_HOLDERS;
  };
}

/** Where a command takes one holder, `*` finds nobody. */
export function linkOneScore(
  holder: ScoreHolder,
  objective: string,
  game: Game,
): Resolver<readonly ScoreCell[]> {
  return holder.kind === 'all' ? () => NO_HOLDERS : linkScores(holder, objective, game, 'read');
}

/** The holders' scores in an objective, which must exist. A plain name's score is found once, here. */
export function linkScores(
  holder: ScoreHolder,
  objective: string,
  game: Game,
  access: 'read' | 'write',
): Resolver<readonly ScoreCell[]> {
  const { scores } = game.scoreboard;
  if (holder.kind === 'name' && !otherSpellingOf(holder.name)) {
    const shared = namedScores.get(game) ?? new LruCache(SHARED_SCORES);
    namedScores.set(game, shared);
    return shared.getOrCreate(`${access} ${objective} ${holder.name}`, () => {
      const refusal = linkObjective(objective, game, access);
      const cells = [scores.cell(objective, holder.name)];
      return () => refusal() ?? cells;
    });
  }
  const refusal = linkObjective(objective, game, access);
  const holders = linkHolders(holder, game);
  return (source) => {
    const names = holders(source);
    if (names instanceof Failure) return names;
    return refusal() ?? names.map((name) => scores.cell(objective, name));
  };
}

export function unknownObjective(name: string): Failure {
  return new Failure(`Unknown scoreboard objective ${name}`);
}

/** Gives the reason why the objective cannot be used, if there is one. */
function linkObjective(
  name: string,
  { scoreboard }: Game,
  access: 'read' | 'write',
): () => Failure | undefined {
  let seen: Compound | undefined;
  let refusal: Failure | undefined = unknownObjective(name);
  return () => {
    const objective = scoreboard.objectives.get(name);
    if (objective === seen) return refusal;
    seen = objective;
    if (!objective) return (refusal = unknownObjective(name));
    const refused = access === 'write' && READ_ONLY_CRITERIA.has(criterionOf(objective));
    return (refusal = refused ? new Failure(`The objective ${name} is read-only`) : undefined);
  };
}

/** A name such as `0-0-0-0-1` means the entity with that UUID, if there is one. */
function otherSpellingOf(name: string): string | undefined {
  const uuid = canonicalUuid(name);
  return uuid === name ? undefined : uuid;
}
