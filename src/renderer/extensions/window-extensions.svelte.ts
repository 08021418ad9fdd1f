import { SvelteMap } from 'svelte/reactivity';
import type { ProjectEvent, TickstoneWindow } from 'tickstone';
import type { ExtensionView } from '#shared/api/extensions.ts';
import { messageOf, UserError } from '#shared/errors.ts';
import type { DefinedEvents } from '#shared/extensions/events.ts';
import { withinLoadLimit } from '#shared/extensions/load-limit.ts';
import { BUILT_IN, Scope } from '#shared/extensions/scope.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { oncePer } from '../client/once-per.ts';
import { drawMarkers } from '../panels/markers/draw-markers.ts';
import { createWindowApi } from './window-api.svelte.ts';

const KEPT_ERRORS = 20;

/** The window modules that run in one window. They follow the project's own reloads. */
export class WindowExtensions {
  static readonly of = oncePer((editor: Editor) => new WindowExtensions(editor));

  /** By extension. */
  readonly errors = new SvelteMap<string, readonly string[]>();
  private readonly editor: Editor;
  private scopes: Scope[] = [];
  private urls: string | undefined;

  private constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Does nothing while the modules are the ones that are running. */
  async load(extensions: readonly ExtensionView[]): Promise<void> {
    const urls = extensions.flatMap(({ windowModule }) => windowModule ?? []).join();
    if (urls === this.urls) return;
    this.unload();
    this.urls = urls;

    const { editor, scopes } = this;
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing shows it
    const defined: DefinedEvents = new Map();
    const scopeFor = (name: string): Scope =>
      scopes[scopes.push(new Scope(name, { report: (error) => this.report(name, error) })) - 1];
    drawMarkers(createWindowApi(editor, scopeFor(BUILT_IN), defined));
    for (const { name, windowModule } of extensions) {
      if (!windowModule) continue;
      const scope = scopeFor(name);
      try {
        const api = createWindowApi(editor, scope, defined);
        await withinLoadLimit(importModule(windowModule).then((activate) => activate(api)));
      } catch (error) {
        scope.report(error);
        scope.unload();
      }
      // A reload has overtaken this one.
      if (scopes !== this.scopes) return;
    }
    editor.events.projectJoin.trigger(this.project);
    editor.events.redraw.emit();
  }

  unload(): void {
    if (this.urls !== undefined) this.editor.events.projectLeave.trigger(this.project);
    for (const scope of this.scopes.toReversed()) scope.unload();
    this.scopes = [];
    this.urls = undefined;
    this.errors.clear();
  }

  private get project(): ProjectEvent {
    const { name, path } = this.editor.project;
    return { name, path };
  }

  /** A fault that comes every frame is announced once. */
  private report(name: string, error: unknown): void {
    const text = messageOf(error);
    const known = this.errors.get(name) ?? [];
    if (known.includes(text) || known.length >= KEPT_ERRORS) return;
    this.errors.set(name, [...known, text]);
    this.editor.notices.emit({
      level: 'error',
      text: `The extension ${name} failed in this window: ${text}`,
    });
  }
}

async function importModule(url: string): Promise<(api: TickstoneWindow) => unknown> {
  const { default: activate } = await import(/* @vite-ignore */ new URL(url, document.baseURI).href);
  if (typeof activate !== 'function')
    throw new UserError('The default export of its window module must be a function');
  return activate;
}
