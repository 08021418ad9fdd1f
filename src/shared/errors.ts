export interface ErrorData {
  readonly message: string;
  /** Where in the offending text the fault lies, counted from 0. */
  readonly cursor?: number;
  readonly cancelled?: boolean;
  /** For the log, where the fault is Tickstone's own. */
  readonly stack?: string;
}

/** The refusals that code tells apart. One that is only ever shown needs no code. */
type RefusalCode =
  | 'unknown-command'
  | 'bad-syntax'
  | 'console-only'
  | 'project-in-use'
  /** It has been reported already, and names its extension. */
  | 'extension-failed'
  /** It names its function and line already. */
  | 'function-failed';

/** A fault in what the user asked for or supplied. Its message is shown as it is, so it names the cause. */
export class UserError extends Error {
  readonly code?: RefusalCode;
  readonly cursor?: number;

  constructor(message: string, options: { code?: RefusalCode; cursor?: number; cause?: unknown } = {}) {
    super(message, options);
    this.code = options.code;
    this.cursor = options.cursor;
  }
}

/** Thrown through long work to stop it. Only the code that started the work may catch it. */
export class Interruption extends Error {}

export class Cancelled extends Interruption {
  constructor() {
    super('Cancelled');
  }
}

export function isRefusal(error: unknown, code: RefusalCode): error is UserError {
  return error instanceof UserError && error.code === code;
}

/** `try` and `catch`, except that an interruption is never caught. */
export function catching<Result, Fallback>(
  work: () => Result,
  recover: (error: unknown) => Fallback,
): Result | Fallback {
  try {
    return work();
  } catch (error) {
    rethrowInterruption(error);
    return recover(error);
  }
}

/** Catches only a `UserError`. Without `recover`, a refusal gives undefined. */
export function catchingRefusal<Result, Fallback = undefined>(
  work: () => Result,
  recover?: (refusal: UserError) => Fallback,
): Result | Fallback {
  return catching(work, (error) => {
    if (error instanceof UserError) return recover?.(error) as Fallback;
    throw error;
  });
}

/** For work on the part of a text that starts at `offset`: its refusals then point into the whole. */
export function atOffset<Result>(offset: number, work: () => Result): Result {
  return catchingRefusal(work, ({ message, code, cursor = 0 }) => {
    throw new UserError(message, { code, cursor: offset + cursor });
  });
}

/** Opens a `catch` that `catching` cannot replace: one around `await` or `yield`, or too hot for a closure. */
export function rethrowInterruption(error: unknown): void {
  if (error instanceof Interruption) throw error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Errors cross threads and the bridge as data, since both drop an Error's own fields. */
export function toErrorData(error: unknown): ErrorData {
  const message = messageOf(error);
  if (error instanceof Cancelled) return { message, cancelled: true };
  if (error instanceof UserError && error.cursor !== undefined) return { message, cursor: error.cursor };
  const foreseen = error instanceof UserError || error instanceof Interruption;
  return error instanceof Error && !foreseen ? { message, stack: error.stack } : { message };
}

export function fromErrorData({ message, cursor, cancelled }: ErrorData): Error {
  return cancelled ? new Cancelled() : new UserError(message, { cursor });
}
