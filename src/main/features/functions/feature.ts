import type { functionRequests } from '#shared/api/functions.ts';
import { cadenceOf } from '#shared/timing.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { workOf } from '../scheduling/tasks.ts';
import { functionCommands } from './commands.ts';
import { readDrafts, writeDraft } from './drafts.ts';
import { Interpreter } from './interpreter.ts';
import {
  appendToFunction,
  findFunction,
  FUNCTIONS,
  listFunctions,
  requireFunction,
  saveFunction,
} from './stored-functions.ts';

export function functionsFeature(workspace: Workspace): Feature<typeof functionRequests> {
  const { world, runtime, file } = workspace;
  world.addTable(FUNCTIONS);
  const interpreter = new Interpreter(workspace);
  runtime.otherFunctions = (id) => findFunction(world, id) && interpreter.asGameFunction(id);
  const { scheduler } = world;

  return {
    commands: functionCommands(interpreter, workspace),

    operations: {
      setFunctions: {
        run(_level, { functions }) {
          const changed = functions.filter(
            ({ id, source }) => (findFunction(world, id)?.source ?? null) !== source,
          );
          for (const { id, source } of changed) saveFunction(world, id, source);
          return changed.length;
        },
        whenStopped: 'fix',
        describe: ({ functions }) =>
          functions.length === 1
            ? `${functions[0].source === null ? 'Remove' : 'Save'} the function ${functions[0].id}`
            : `Change ${functions.length} functions`,
      },
      appendToFunction: {
        run(_level, { id, line }) {
          appendToFunction(world, id, line);
          return 1;
        },
        describe: ({ id }) => `Save the function ${id}`,
      },
      scheduleFunction: {
        run(level, { id, delay, append }) {
          requireFunction(world, id);
          if (!append) for (const pending of scheduler.named(id)) scheduler.remove(pending);
          return scheduler.schedule(level, {
            ...workOf({ command: `function ${id}` }),
            timing: { delay },
            name: id,
          });
        },
        check: (_level, { delay }) => void cadenceOf({ delay }),
        describe: ({ id, delay, append }) => `schedule function ${id} ${delay}${append ? ' append' : ''}`,
      },
    },

    requests: {
      'functions.list': () =>
        listFunctions(world).map((stored) => ({
          id: stored.id,
          commands: interpreter.scriptOf(stored).length,
        })),
      'functions.source': ({ id }) => findFunction(world, id)?.source ?? null,
      'functions.drafts': () => readDrafts(file, 'text'),
      'functions.draftBases': () => readDrafts(file, 'base'),
      'functions.setDraft': ({ id, text, base = null }) => writeDraft(file, id, { text, base }),
      'functions.check': ({ source }) => interpreter.problemsIn(source, world.levels[0]),
    },
  };
}
