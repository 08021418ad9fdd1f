import type { Dispose } from 'tickstone';
import { NAMESPACED_ID } from '../api/define.ts';
import { Interruption, isRefusal, messageOf, UserError } from '../errors.ts';

interface ScopeHooks {
  /** Runs some of the extension's code, so that a hang can be traced to it. */
  readonly guard?: <Result>(code: () => Result) => Result;
  readonly report: (error: unknown) => void;
  /** An error's message, with its file and line where those are known. */
  readonly describe?: (error: unknown) => string;
}

/** The name of the extension that the editor's own features make up. */
export const BUILT_IN = 'tickstone';

/** One load of one extension: it runs the extension's code, and takes back all that it registered. */
export class Scope {
  readonly name: string;
  readonly guard: NonNullable<ScopeHooks['guard']>;
  private readonly hooks: ScopeHooks;
  private readonly life = new AbortController();
  private readonly owned = new Set<Dispose>();

  constructor(name: string, hooks: ScopeHooks) {
    this.name = name;
    this.hooks = hooks;
    this.guard = hooks.guard ?? ((code) => code());
  }

  get signal(): AbortSignal {
    return this.life.signal;
  }

  /** `register` returns what takes its work back. That is called on unloading, if not before. */
  own(register: () => Dispose): Dispose {
    this.checkLoaded();
    const undo = register();
    const dispose = (): void => void (this.owned.delete(dispose) && undo());
    this.owned.add(dispose);
    return dispose;
  }

  /** Runs the extension's code. What it throws is reported, and thrown on as a refusal in its name. */
  call<Result>(code: () => Result): Result {
    try {
      return this.guard(code);
    } catch (error) {
      throw this.refusalFor(error);
    }
  }

  refusalFor(error: unknown): Error {
    if (error instanceof Interruption || isRefusal(error, 'extension-failed')) return error;
    this.report(error);
    return new UserError(`The extension ${this.name} failed: ${(this.hooks.describe ?? messageOf)(error)}`, {
      code: 'extension-failed',
      cause: error,
    });
  }

  readonly report = (error: unknown): void => {
    if (!this.signal.aborted && !isRefusal(error, 'extension-failed')) this.hooks.report(error);
  };

  checkId(id: string, what: string): void {
    if (typeof id !== 'string' || !NAMESPACED_ID.test(id))
      throw new UserError(
        `"${id}" is not an id for ${what}. Write it in lower case, like my_extension:name.`,
      );
    const [namespace] = id.split(':');
    if (namespace === 'minecraft' || (namespace === BUILT_IN && this.name !== BUILT_IN))
      throw new UserError(`The namespace of ${id} is taken. Use one of your own.`);
  }

  checkLoaded(): void {
    if (this.signal.aborted) throw new UserError(`The extension ${this.name} has been unloaded`);
  }

  unload(): void {
    this.guard(() => this.life.abort());
    for (const dispose of [...this.owned].reverse()) dispose();
  }
}
