// What `if` and `unless` test. A new family is one line here.
import type { CommandCondition } from '#shared/mcfunction/forms/conditions.ts';
import type { Game } from '../game.ts';
import { blockConditions } from './blocks/conditions.ts';
import { chunkConditions } from './chunks.ts';
import { dataConditions } from './data.ts';
import { entityConditions } from './entities.ts';
import { itemConditions } from './items/item.ts';
import type { ConditionLinkers, ConditionTest, TestMode } from './linker.ts';
import { scoreConditions } from './scores.ts';
import { stopwatchConditions } from './stopwatches.ts';

const CONDITIONS: ConditionLinkers = {
  ...blockConditions,
  ...chunkConditions,
  ...dataConditions,
  ...entityConditions,
  ...itemConditions,
  ...scoreConditions,
  ...stopwatchConditions,
};

/** Undefined for one that is not simulated. */
export function linkCondition(
  condition: CommandCondition,
  game: Game,
  mode: TestMode,
): ConditionTest | undefined {
  return CONDITIONS[condition.kind]?.(condition as never, game, mode);
}
