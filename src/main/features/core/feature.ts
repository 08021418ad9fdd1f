import type { coreRequests } from '#shared/api/core.ts';
import { gameVersionOf } from '#shared/blocks/versions.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { Feature } from '../../project/feature.ts';
import { stemOf } from '../../project/project-paths.ts';
import type { Workspace } from '../../project/workspace.ts';
import { checkProject } from './check.ts';
import { executeCommands } from './commands/execute.ts';
import { generalCommands } from './commands/general.ts';
import { timeCommands } from './commands/time.ts';
import { runGroup } from './console.ts';
import { RowSender } from './row-sender.ts';
import { timekeeperOf } from './timekeeper.ts';

/** The project itself, its clock, its history and its console. */
export function coreFeature(workspace: Workspace): Feature<typeof coreRequests> {
  const { world, clock, commands, file } = workspace;
  const keeper = timekeeperOf(workspace);
  const sender = new RowSender(workspace);
  return {
    commands: [...timeCommands(keeper), ...executeCommands, ...generalCommands(commands.tree)],

    operations: {
      command: {
        run: (level, { text, origin }) => commands.runStored(text, level, origin),
        check: (level, { text }) => commands.check(text, level),
        describe: ({ text }) => text,
      },
      say: {
        run: (_level, { text }) => world.log({ type: 'message', text }),
        describe: ({ text }) => `say ${text}`,
      },
    },

    requests: {
      'project.details': () => ({
        ...world.info,
        path: file.path,
        title: file.history.readValue<string>('title') ?? stemOf(file.path),
        gameVersion: gameVersionOf(world.info.dataVersion),
        extensionBlocks: world.catalog.all().filter(({ name }) => !name.startsWith('minecraft:')),
      }),
      'project.status': () => workspace.status,
      'project.check': () => checkProject(workspace),
      'project.rename'({ title }) {
        file.history.writeValue('title', title);
        workspace.touch('title');
      },
      'job.cancel': () => workspace.jobs.cancel(),
      'world.perform': ({ dimension, operation }) =>
        workspace.input(world.level(dimension), operation) ?? null,

      'clock.play': () => clock.play(),
      'clock.pause': () => clock.pause(),
      'clock.set': ({ rate, loop }) => {
        if (loop !== undefined) clock.loop = loop;
        if (rate !== undefined) clock.rate = rate;
      },

      'history.goTo': ({ tick }) => keeper.goTo(tick),
      'history.step': ({ ticks }) => keeper.step(ticks),
      'history.undo': () => keeper.undo(),
      'history.redo': () => keeper.redo(),
      'history.undoLast': () => (workspace.status.undoLast === null ? null : keeper.undoLast().label),
      'history.redoLast': () => (workspace.status.canRedoLast ? keeper.redoLast() : null),
      'history.resimulate': () => keeper.resimulate(),
      'history.setBudget': ({ bytes }) => void (workspace.history.budget.bytes = bytes),

      'console.run': ({ lines, dimension = OVERWORLD, stream, ...options }, client) =>
        runGroup(workspace, lines, {
          ...options,
          level: world.level(dimension),
          client,
          sender: stream ? sender : undefined,
        }),
      'console.rowsTaken': () => sender.taken(),
      'console.advise': ({ line, cursor }) => commands.advise(line, cursor, world.level(OVERWORLD)),
    },
  };
}
