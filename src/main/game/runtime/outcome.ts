import { UserError } from '#shared/errors.ts';

/** Why a command failed. Packs use failure as control flow, so it is returned and never thrown. */
export class Failure {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** A command's result, which is a success even if it is 0, or else its failure. */
export type Outcome = number | Failure;

/** Most commands count what they changed, and fail if that is nothing. */
export function countOr(count: number, failure: Failure): Outcome {
  return count > 0 ? count : failure;
}

/** A failure that the user would not find by reading the pack. It is logged, the first time that a line meets it. */
export class LoggedFailure extends Failure {
  readonly eventType: 'unsupported' | 'unloaded' | 'error';

  constructor(eventType: LoggedFailure['eventType'], message: string) {
    super(message);
    this.eventType = eventType;
  }
}

/** The editor's own refusals, such as a chunk that cannot be edited, are failures that the game would not have had. */
export function orFailure<Given, Value>(
  run: (given: Given) => Value | Failure,
  given: Given,
): Value | Failure {
  try {
    return run(given);
  } catch (error) {
    if (error instanceof UserError) return new LoggedFailure('error', error.message);
    throw error;
  }
}
