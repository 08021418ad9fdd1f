// The condition of a line's breakpoint: subcommands of `execute`, tried as the line's own executor.
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { ParseError } from '#shared/mcfunction/errors.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { Failure } from '../../../game/runtime/outcome.ts';
import type { Runtime } from '../../../game/runtime/runtime.ts';
import type { Source } from '../../../game/runtime/source.ts';

/** These change the world, after which the run would no longer be the recorded one. */
const ACTING_WORDS = new Set(['run', 'store', 'summon', 'function']);

function commandOf(test: string): string {
  return `execute ${test.replace(/^execute /, '')}`;
}

export function checkTest(test: string, version: number): void {
  const line = commandOf(test);
  const parsed = grammarFor(version).parse(line);
  if (!parsed.ok) throw new UserError(`The condition does not parse: ${parsed.error.message}`);
  for (const { type, start, end } of parsed.tokens) {
    const text = line.slice(start, end);
    if (type === 'literal' && ACTING_WORDS.has(text))
      throw new UserError(`A condition cannot use "${text}", which may change the world`);
  }
}

/** It goes round the runtime, which would count the commands and log their failures. */
export function passesTest(runtime: Runtime, test: string, source: Source): boolean {
  const command = runtime.compile(commandOf(test));
  if (command instanceof ParseError || command.action.kind !== 'run') return false;
  const { execute } = command.action;
  const tryBranches = (): boolean => {
    let branches = [source];
    for (const stage of command.stages) {
      if (stage.kind !== 'modifier') return false;
      branches = branches.flatMap((each) => {
        const next = stage.modify(each);
        return next instanceof Failure ? [] : next;
      });
    }
    return branches.some((each) => !(execute(each) instanceof Failure));
  };
  return source.level.world.peek(() => catchingRefusal(tryBranches)) ?? false;
}
