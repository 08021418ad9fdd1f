import { toInt } from '#shared/java-numbers.ts';
import { compound, getNumber, tag } from '#shared/nbt/tag.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import type { ConditionLinkers, Linkers } from './linker.ts';

/** The game's stopwatches follow the wall clock. Here a second is 20 ticks, so that a run can be repeated. */
function secondsOn(id: string, { stopwatches, time }: Game): number | Failure {
  const started = getNumber(stopwatches.get(id), 'startedAt');
  return started === undefined
    ? new Failure(`There is no stopwatch ${id}`)
    : (time.elapsed - started) / TICKS_PER_SECOND;
}

export const stopwatchCommands: Linkers = {
  stopwatch:
    ({ action, id }, game) =>
    () => {
      const seconds = secondsOn(id, game);
      if (action !== 'create' && seconds instanceof Failure) return seconds;
      if (action === 'create' && !(seconds instanceof Failure))
        return new Failure(`The stopwatch ${id} already exists`);
      game.stopwatches.set(
        id,
        action === 'remove' ? undefined : compound({ startedAt: tag.double(game.time.elapsed) }),
      );
      return 1;
    },
  'stopwatch.query':
    ({ id, scale }, game) =>
    () => {
      const seconds = secondsOn(id, game);
      return seconds instanceof Failure ? seconds : toInt(seconds * scale);
    },
};

export const stopwatchConditions: ConditionLinkers = {
  stopwatch:
    ({ id, range }, game) =>
    () => {
      const seconds = secondsOn(id, game);
      return seconds instanceof Failure ? seconds : Number(seconds >= range.min && seconds <= range.max);
    },
};
