import { statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { extensionRequests, ExtensionView } from '#shared/api/extensions.ts';
import { messageOf, UserError } from '#shared/errors.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { command } from '../../project/console/source.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { SCRIPT, scriptsMeantBy } from './discovery.ts';
import { exampleNames, installExample } from './examples.ts';
import { wordError, type Extension } from './extension.ts';
import type { Extensions } from './extensions.ts';
import { compile } from './modules.ts';

/** Stands in for the schedule of an action that is performed without one. */
const UNSCHEDULED = {
  token: '',
  creator: 0,
  count: 0,
  name: '',
  due: 0,
  interval: 0,
  remaining: 1,
  order: 0,
  overdue: false,
};

export function extensionsFeature(
  { world }: Workspace,
  extensions: Extensions,
): Feature<typeof extensionRequests> {
  const summary = (): unknown =>
    extensions.loaded.map(({ found, state, errors }) => ({
      name: found.name,
      state,
      errors: errors.map(wordError),
    }));
  const extension = command('extension').requires('console');

  return {
    start: () => extensions.start(),
    stop: () => extensions.stop(),

    commands: [
      extension.literal('list').runs('Lists the extensions, with their states and errors', summary),
      extension
        .literal('reload')
        .runs('Loads every extension again from its files', () => extensions.reload().then(summary)),
    ],

    operations: {
      action: {
        run(level, { action, pos, id, data }) {
          const known = world.scheduler.actions.get(action);
          if (!known) throw new UserError(`No running extension has the action ${action}`);
          known.run(level, {
            ...UNSCHEDULED,
            action,
            dimension: level.index,
            pos,
            id,
            data: parseSnbtCompound(data),
          });
        },
        describe: ({ action }) => world.scheduler.actions.get(action)?.label ?? action,
      },
    },

    requests: {
      'extensions.list': () => ({
        folder: extensions.folder ?? null,
        extensions: extensions.loaded.map(viewOf),
        examples: exampleNames().filter(
          (name) => !extensions.loaded.some(({ found }) => found.name === name),
        ),
      }),
      'extensions.reload': () => extensions.reload(),
      'extensions.addExample'({ name }) {
        if (!extensions.folder) throw new UserError('There is no folder for extensions');
        installExample(name, extensions.folder);
        return extensions.reload();
      },
      'extensions.module'({ path }) {
        const [key, ...rest] = path.split('/');
        const entry = extensions.loaded.find((each) => each.key === key)?.found.window;
        return entry ? windowScript(dirname(entry), rest.join('/')) : null;
      },
    },
  };
}

function viewOf({ found, key, state, errors, provided }: Extension): ExtensionView {
  const { name, path, window } = found;
  const provides = [...new Map([...provided].map((each) => [`${each.kind} ${each.id}`, each])).values()];
  const windowModule =
    window && state === 'running' ? `extensions/${key}/${encodeURIComponent(basename(window))}` : null;
  return { name, path, state, errors, provides, windowModule };
}

/** Only scripts, and only from beside the window module or below it. */
function windowScript(folder: string, file: string): string | null {
  const isServed = (each: string): boolean | undefined =>
    each.startsWith(folder + sep) && SCRIPT.test(each) && statSync(each, { throwIfNoEntry: false })?.isFile();
  const path = scriptsMeantBy(resolve(folder, file)).find(isServed);
  if (!path) return null;
  try {
    return compile(path);
  } catch (error) {
    // A browser says nothing of why a module could not be fetched, but does pass on what one throws.
    return `throw new SyntaxError(${JSON.stringify(messageOf(error))});`;
  }
}
