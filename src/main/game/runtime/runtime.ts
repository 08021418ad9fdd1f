import { dataVersionOf } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import { LruCache } from '#shared/lru-cache.ts';
import type { Command } from '#shared/mcfunction/command.ts';
import { ParseError } from '#shared/mcfunction/errors.ts';
import { grammarFor, type Grammar } from '#shared/mcfunction/grammar.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { Game } from '../game.ts';
import { Execution, type Limits, type Observer } from './execution.ts';
import { Functions, type OtherFunctions } from './functions.ts';
import type { GameFunction, LinkedCommand } from './linked.ts';
import { Failure } from './outcome.ts';
import type { Source } from './source.ts';
import type { Call, Tracer } from './tracer.ts';

/** Lines that are not in a function: those of command blocks, schedules and macros. */
const CACHED_LINES = 16_384;
/** How deeply runs may begin within one another, as an advancement's reward does within a command. */
const MAX_NESTED_RUNS = 64;
const RETURN_VALUES_FROM = dataVersionOf('1.20.3');

/** How a line went. A line with several branches gives the outcome of the last, as `execute store` would. */
interface RunResult {
  success: boolean;
  result: number;
  /** How many branches succeeded. */
  successes: number;
  /** Whether the line was a `return` that was reached. */
  returned: boolean;
  failure: Failure | undefined;
}

type Link = (command: Command, functions: Functions) => LinkedCommand;

/** Runs the game's commands and functions, within the step that is under way. */
export class Runtime {
  /** Functions that commands can call though no pack has them. */
  otherFunctions: OtherFunctions = () => undefined;
  /** Told before each line of a function. It costs nothing while nobody listens. */
  onLine: ((where: SourceLine) => void) | undefined = undefined;
  /** Told how many commands each run cost, and its limit. */
  onRun: ((commands: number, limit: number) => void) | undefined = undefined;
  tracer: Tracer | undefined = undefined;
  private readonly game: Game;
  private readonly linkWith: Link;
  /** A function may hold PackTest's commands, since a test can call it. */
  private readonly grammar: Grammar;
  private library: Functions | undefined;
  private readonly lines = new Map<Grammar, LruCache<string, LinkedCommand | ParseError>>();
  private depth = 0;

  constructor(game: Game, link: Link) {
    this.game = game;
    this.linkWith = link;
    this.grammar = grammarFor(game.version, { packTest: true });
    game.packs.changed.add(() => this.forget());
  }

  get functions(): Functions {
    return (this.library ??= new Functions(
      this.game.packs,
      {
        grammar: this.grammar,
        link: (command) => this.link(command),
        compile: (text) => {
          const linked = this.compile(text);
          return linked instanceof ParseError ? new Failure(linked.message) : linked;
        },
      },
      (name) => this.otherFunctions(name),
    ));
  }

  link(command: Command): LinkedCommand {
    return this.linkWith(command, this.functions);
  }

  /** Parses and links a line, or finds that this has been done. */
  compile(text: string, grammar = this.grammar): LinkedCommand | ParseError {
    let cache = this.lines.get(grammar);
    if (!cache) this.lines.set(grammar, (cache = new LruCache(CACHED_LINES)));
    return cache.getOrCreate(text, () => {
      const parsed = grammar.parse(text);
      return parsed.ok ? this.link(parsed.value) : parsed.error;
    });
  }

  /** `label` names the line in the log, unless it is a function's. */
  run(command: LinkedCommand, source: Source, label = ''): RunResult {
    const run: RunResult = { success: false, result: 0, successes: 0, returned: false, failure: undefined };
    const accept = (success: boolean, result: number): void => {
      run.success = success;
      run.result = result;
      if (success) run.successes++;
    };
    this.execute(label, (execution) => {
      execution.runCommand(
        { command, where: this.game.world.journal.line },
        { ...source, listener: { accept, next: undefined } },
        { accept: () => void (run.returned = true), next: undefined },
      );
      run.failure = execution.failure;
    });
    return run;
  }

  /** As the server calls a function: with no arguments, so a macro is skipped. */
  call(called: GameFunction, source: Source): void {
    const lines = called.instantiate(undefined);
    if (!(lines instanceof Failure))
      this.execute(called.id, (execution) => execution.runFunction(lines, source));
  }

  /** For code that runs lines by itself. `work` calls `beginLine` before each. */
  runLines<Result>(
    { label, isTest }: { readonly label: string; readonly isTest?: boolean },
    work: (beginLine: (where: SourceLine, source: () => Source) => void) => Result,
  ): Result {
    const { journal } = this.game.world;
    const { tracer } = this;
    const call: Call = { caller: tracer?.current, isTest };
    return this.within(label, () =>
      work((where, source) => {
        journal.line = where;
        if (tracer) tracer.current = tracer.line(where, source(), call);
      }),
    );
  }

  /** Afterwards, the line under way is the one that it was before. */
  private within<Result>(label: string, work: () => Result): Result {
    const { journal } = this.game.world;
    const { line } = journal;
    const { tracer } = this;
    const traced = tracer?.current;
    tracer?.enter(label);
    try {
      return work();
    } finally {
      tracer?.leave();
      if (tracer) tracer.current = traced;
      journal.line = line;
    }
  }

  private execute(label: string, work: (execution: Execution) => void): void {
    if (this.depth >= MAX_NESTED_RUNS)
      throw new UserError(`Commands set one another off more than ${MAX_NESTED_RUNS} deep`);
    const limits = this.limits();
    const execution = new Execution(limits, this.observer(label), this.tracer);
    let finished = false;
    this.depth++;
    try {
      this.within(label, () => work(execution));
      this.onRun?.(execution.spent, limits.commands);
      finished = true;
    } finally {
      if (--this.depth === 0) this.game.packs.settle(finished);
    }
  }

  private limits(): Limits {
    const { rules, version } = this.game;
    return {
      commands: Math.max(1, rules.number('max_command_sequence_length')),
      forks: rules.number('max_command_forks'),
      countsLines: version < RETURN_VALUES_FROM,
    };
  }

  private observer(label: string): Observer {
    const { world, failures } = this.game;
    const { journal } = world;
    return {
      enterLine: (where) => {
        journal.line = where;
        if (where) this.onLine?.(where);
      },
      log: (failure) => failures.log(failure, label),
      reportProgress: () => world.reportProgress(0, 0),
    };
  }

  /** Linked lines hold on to functions, tags and predicates. */
  private forget(): void {
    this.library = undefined;
    this.lines.clear();
  }
}
