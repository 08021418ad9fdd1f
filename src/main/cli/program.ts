import { Command, CommanderError } from 'commander';
import { messageOf } from '#shared/errors.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { addCheck } from './check.ts';
import { addImport, addNew, addRecover } from './create.ts';
import { addExport } from './export.ts';
import { addExtension } from './extension.ts';
import { addOpen } from './open.ts';
import { addRun } from './run.ts';
import { addServe } from './serve.ts';
import { flush, report, stopped, UNREAD, watchForStop } from './terminal.ts';
import { addTest } from './test.ts';

/** `addOpen` is last, since a subcommand inherits the settings that the program has when it is added. */
const SUBCOMMANDS = [
  addServe,
  addNew,
  addImport,
  addExport,
  addRun,
  addTest,
  addCheck,
  addRecover,
  addExtension,
  addOpen,
];
const [FAILED, WRONG_USAGE] = [1, 2];

/** Ends the process, which an open standard input would otherwise keep alive. */
export async function runCommandLine(args: readonly string[]): Promise<never> {
  watchForStop();
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

  const program = new Command('tickstone')
    .description(manifest.description)
    .version(manifest.version)
    .helpCommand(true)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const add of SUBCOMMANDS) add(program);

  await program
    .parseAsync(args, { from: 'user' })
    .catch((error) => (process.exitCode = reportFailure(error)));
  await flush();
  process.exit(process.exitCode ?? 0);
}

/** Returns the exit status. Commander has already said its piece. */
function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  if (stopped.reason === UNREAD) return FAILED;
  report(
    stopped.aborted ? 'Stopped. What was unfinished has been taken back.' : `error: ${messageOf(error)}`,
  );
  return FAILED;
}
