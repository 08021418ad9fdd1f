import { untrack } from 'svelte';
import type { Json, StoredRecord, TickstoneWindow, WindowEvents } from 'tickstone';
import type { Operation } from '#shared/api/operations.ts';
import { startCommand } from '#shared/commands/syntax.ts';
import { execute } from '#shared/commands/tree.ts';
import { fromErrorData } from '#shared/errors.ts';
import { basicArguments, checkCommandNames, commandBuilder } from '#shared/extensions/commands.ts';
import { eventApi, listenable, type DefinedEvents } from '#shared/extensions/events.ts';
import type { Scope } from '#shared/extensions/scope.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { drawing } from './drawing.svelte.ts';
import { LiveStorage } from './live-storage.svelte.ts';

/** What the default export of a window module is given. */
export function createWindowApi(editor: Editor, scope: Scope, defined: DefinedEvents): TickstoneWindow {
  const { client, commands } = editor;
  const ownNames: string[] = [];
  const perform = (operation: Operation): Promise<unknown> =>
    client.request('world.perform', { dimension: editor.dimension, operation });

  function attempt(code: () => unknown): void {
    try {
      const result = code();
      if (result instanceof Promise) result.catch(scope.report);
    } catch (error) {
      scope.report(error);
    }
  }

  return {
    ...eventApi<WindowEvents>(scope, eventsOf(editor, scope), defined),
    notify: (text) => editor.tell(String(text)),
    draw: drawing(editor, scope),

    watch: <Data>(storage: string, listener: (records: readonly StoredRecord<Data>[]) => void) =>
      scope.own(() =>
        $effect.root(() => {
          const live = new LiveStorage<Data>(editor, () => storage);
          $effect(() => {
            const records = live.copy?.records.map(({ pos, data }) => ({ pos, data }));
            if (records) untrack(() => attempt(() => listener(records)));
          });
        }),
      ),

    cue<Data extends Json>(id: string, handler: (data: Data) => void) {
      scope.checkId(id, 'a cue');
      scope.own(() =>
        client.on(
          'cue',
          (cue) => cue.type === 'custom' && cue.id === id && attempt(() => handler(cue.data as Data)),
        ),
      );
      return {
        async schedule({ data, name, ...timing }) {
          const operation = {
            kind: 'cue',
            client: await client.request('cues.client', {}),
            cue: { type: 'custom', id, data },
          };
          return (await perform({ kind: 'schedule', task: { operation }, timing, name })) as string;
        },
      };
    },
    cancel: async (target) => (await perform({ kind: 'cancel', target })) as number,

    async run(line) {
      if (commands.knows(line)) return execute(commands.parse(line), editor);
      const [outcome] = await client.request('console.run', { lines: [line], dimension: editor.dimension });
      if (!outcome.ok) throw fromErrorData(outcome.error);
      return outcome.value;
    },
    args: basicArguments(scope),
    command: (...names) =>
      commandBuilder<Editor, undefined>(startCommand(...names), (syntax, description, handler) => {
        checkCommandNames(names, (name) => !ownNames.includes(name) && commands.knows(name));
        ownNames.push(...names);
        return scope.own(() =>
          commands.register([
            syntax.runs(description, (args) => {
              // It may have changed what a listener does with a frame.
              editor.events.redraw.emit();
              return handler(args as never, undefined);
            }),
          ]),
        );
      }),
  };
}

function eventsOf({ events }: Editor, scope: Scope): Parameters<typeof eventApi<WindowEvents>>[1] {
  return {
    projectJoin: listenable(scope, events.projectJoin),
    projectLeave: listenable(scope, events.projectLeave),
    beforeFrame: listenable(scope, events.beforeFrame),
    afterFrame: listenable(scope, events.afterFrame),
    drawOverlay: listenable(scope, events.drawOverlay),
  };
}
