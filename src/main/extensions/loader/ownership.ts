// Follows an extension's code into its timers and promises, so that a hang or a stray error there has a name too.
import { createHook, executionAsyncResource } from 'node:async_hooks';

export interface Owner {
  /** Marks the extension as running, until the returned function is called. */
  enter(): () => void;
  report(error: unknown): void;
}

const OWNER = Symbol('owner');
type Resource = { [OWNER]?: Owner };

let current: Owner | undefined;
const exits: (() => void)[] = [];

function become(owner: Owner | undefined): () => void {
  const outer = current;
  const leave = owner?.enter();
  current = owner;
  return () => {
    leave?.();
    current = outer;
  };
}

const hook = createHook({
  init: (_id, _type, _trigger, resource: Resource) => void (current && (resource[OWNER] = current)),
  before: () => void exits.push(become((executionAsyncResource() as Resource)[OWNER])),
  after: () => exits.pop()?.(),
});

/** It costs every promise a little, so it is on only in a thread that has loaded an extension. */
export function followAsyncCode(): void {
  hook.enable();
}

export function asOwner<Result>(owner: Owner | undefined, code: () => Result): Result {
  const leave = become(owner);
  try {
    return code();
  } finally {
    leave();
  }
}

/** For the editor's own asynchronous work, where an extension sets it going. */
export function asNobody<Result>(code: () => Result): Result {
  return asOwner(undefined, code);
}

/** Reports an uncaught error, or a promise's unhandled one, to its extension. Returns whether it has one. */
export function blameStray(error: unknown, source: unknown): boolean {
  const owner = source instanceof Promise ? (source as Resource)[OWNER] : current;
  owner?.report(error);
  return owner !== undefined;
}
