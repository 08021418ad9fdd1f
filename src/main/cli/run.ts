import { createReadStream, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import type { Command } from 'commander';
import type { CommandOutcome } from '#shared/api/core.ts';
import { Cancelled, toErrorData, UserError, type ErrorData } from '#shared/errors.ts';
import { guessWarning } from '../formats/encodings.ts';
import { parseScript, readScript } from '../formats/text.ts';
import { extensionOption, repeated } from './options.ts';
import { withProject, type Ask } from './projects.ts';
import { Results } from './results.ts';
import { ScriptQueue, type QueuedLine } from './script-queue.ts';
import { print, report, standardInput, stopped } from './terminal.ts';

interface RunOptions {
  readonly command?: string[];
  readonly json?: boolean;
  readonly keepGoing?: boolean;
  readonly extension?: string[];
}

/** An extension that hangs takes its whole group with it. To name the very line, this many are sent alone. */
const LINES_ALONE = 200;
const EXCERPT = 60;

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run console commands')
    .argument('<PROJECT>')
    .argument('[SCRIPT]', 'a .mcfunction file, or - for standard input')
    .option('-c, --command <COMMAND>', 'run this, after the script (may be repeated)', repeated(String))
    .option('--json', 'print one line of JSON for each command')
    .option('--keep-going', 'go on after a command has failed')
    .addOption(extensionOption())
    .action(async (path: string, script: string | undefined, options: RunOptions, command: Command) => {
      if (script === undefined && !options.command) {
        command.error('error: nothing to run. Give a SCRIPT, - for standard input, or -c COMMAND.');
      }
      if (script !== undefined && script !== '-') checkScript(script);
      const lines = linesOf(script, options.command ?? []);
      const passed = await withProject(path, options.extension, (ask) =>
        runAll(ask, new ScriptQueue(lines), options),
      );
      if (!passed) process.exitCode = 1;
    });
}

function checkScript(path: string): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new UserError(`There is no script at ${path}`);
  if (found.isDirectory()) throw new UserError(`${path} is a folder, not a script`);
}

async function* linesOf(script: string | undefined, commands: readonly string[]): AsyncGenerator<QueuedLine> {
  if (script !== undefined) {
    const [origin, stream] = script === '-' ? ['stdin', standardInput()] : [script, createReadStream(script)];
    const guessed = new Set<string>();
    const onGuess = (encoding: string): void => {
      if (!guessed.has(encoding)) report(`warning: ${guessWarning(origin, encoding)}`);
      guessed.add(encoding);
    };
    for await (const command of readScript(addAbortSignal(stopped, stream), onGuess))
      yield { ...command, origin };
  }
  for (const [index, given] of commands.entries()) {
    for (const { text } of parseScript(given)) yield { text, line: index + 1, origin: '-c' };
  }
}

/** Returns whether every command succeeded. */
async function runAll(
  ask: Ask,
  queue: ScriptQueue,
  { json, keepGoing, extension }: RunOptions,
): Promise<boolean> {
  let alone = extension ? LINES_ALONE : 0;
  let passed = true;
  const format = new Results(Boolean(json));
  for (let lines; (passed || keepGoing) && (lines = await queue.peek()).length > 0;) {
    const texts = (alone-- > 0 ? lines.slice(0, 1) : lines).map(({ text }) => text);
    const outcomes = await ask('console.run', { lines: texts, keepGoing, stream: true }, (rows) =>
      print(format.rows(rows)),
    ).catch(asFirstOutcome);
    queue.drop(outcomes.length);

    let results = '';
    for (const [index, outcome] of outcomes.entries()) {
      results += format.outcome(outcome);
      if (outcome.ok) continue;
      await print(results);
      [results, passed] = ['', false];
      report(describeFailure(lines[index], outcome.error));
    }
    await print(results);
  }
  return passed;
}

/** A group that fails as a whole has changed nothing, so its first line has failed and the rest are to come. */
function asFirstOutcome(error: unknown): CommandOutcome[] {
  if (error instanceof Cancelled) throw error;
  return [{ ok: false, error: toErrorData(error) }];
}

function describeFailure({ origin, line, text }: QueuedLine, { message, cursor }: ErrorData): string {
  const start = Math.max(0, (cursor ?? 0) - EXCERPT);
  const caret = cursor === undefined ? '' : `\n  ${' '.repeat(cursor - start)}^`;
  return `${origin}:${line}: ${message}\n  ${text.slice(start, start + 2 * EXCERPT)}${caret}`;
}
