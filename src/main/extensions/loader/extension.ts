import { randomUUID } from 'node:crypto';
import type { Tickstone } from 'tickstone';
import type { ExtensionView } from '#shared/api/extensions.ts';
import { messageOf, UserError } from '#shared/errors.ts';
import { withinLoadLimit } from '#shared/extensions/load-limit.ts';
import { Scope } from '#shared/extensions/scope.ts';
import type { Provided, Services } from '../api/context.ts';
import { createApi } from '../api/tickstone.ts';
import type { Found } from './discovery.ts';
import { importUncached, placeOf } from './modules.ts';
import { asOwner, followAsyncCode, type Owner } from './ownership.ts';

const KEPT_ERRORS = 20;

type Activate = (api: Tickstone) => unknown;

/** One load of one extension, and how it has fared. */
export class Extension {
  readonly found: Found;
  /** The first part of the URLs of its window's files, which only the project's clients are told. */
  readonly key = randomUUID();
  /** The texts of its files, by path. */
  readonly texts = new Map<string, string>();
  state: ExtensionView['state'] = 'running';
  errors: ExtensionView['errors'] = [];
  readonly provided = new Set<Provided>();
  private readonly services: Services;
  private readonly scope: Scope;

  constructor(found: Found, services: Services) {
    this.found = found;
    this.services = services;
    const report = (error: unknown): void => this.report(error);
    const owner: Owner = {
      enter: () => services.workspace.watch.enter(found.name),
      report: (error) => this.scope.report(error),
    };
    this.scope = new Scope(found.name, { report, describe, guard: (code) => asOwner(owner, code) });
  }

  /** What to tell the user about one that is not running. */
  get failureNotice(): string {
    return `The extension ${this.found.name} is off: ${wordError(this.errors[this.errors.length - 1])}`;
  }

  /** One that fails leaves nothing registered. */
  async load(): Promise<void> {
    try {
      followAsyncCode();
      await withinLoadLimit(this.importAndActivate());
    } catch (error) {
      this.turnOff('failed', error);
    }
  }

  activate(activate: Activate): unknown {
    const { scope, provided, services } = this;
    const provide = (what: Provided, register: () => () => void): (() => void) =>
      scope.own(() => {
        const undo = register();
        provided.add(what);
        services.workspace.touch('extensions');
        return () => provided.delete(what) && undo();
      });
    const api = createApi({ ...services, scope, provide });
    return scope.guard(() => activate(api));
  }

  turnOff(state: 'failed' | 'hung' | 'off', reason: unknown): void {
    this.state = state;
    this.unload();
    this.note(reason);
  }

  unload(): void {
    this.scope.unload();
  }

  private async importAndActivate(): Promise<void> {
    const { main, problem } = this.found;
    if (problem) throw new UserError(problem);
    if (!main) return;
    const { default: activate } = await this.scope.guard(() => importUncached(main, this.texts));
    if (typeof activate !== 'function')
      throw new UserError('Its default export must be a function that takes the API');
    this.scope.checkLoaded();
    await this.activate(activate as Activate);
  }

  /** A fault that comes every tick is announced once, and counted. */
  private report(error: unknown): void {
    const { workspace } = this.services;
    const isNew = this.note(error);
    if (isNew && this.errors.length < KEPT_ERRORS)
      workspace.notify('error', `The extension ${this.found.name} failed: ${describe(error)}`);
    workspace.touch('extensions');
    // It may have come from a timer, with no commit to follow that would tell the panel.
    if (isNew) this.services.inputs.flush();
  }

  private note(error: unknown): boolean {
    const [text, where] = [messageOf(error), placeOf(error)];
    const same = this.errors.find((known) => known.text === text && known.where === where);
    const others = this.errors.filter((known) => known !== same);
    this.errors = [...others, { text, where, count: (same?.count ?? 0) + 1 }].slice(-KEPT_ERRORS);
    return !same;
  }
}

export function wordError({ text, where }: { readonly text: string; readonly where: string | null }): string {
  return where ? `${text} (${where})` : text;
}

function describe(error: unknown): string {
  return wordError({ text: messageOf(error), where: placeOf(error) });
}
