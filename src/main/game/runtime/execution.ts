import type { SourceLine } from '../../engine/history/records.ts';
import { isEmpty, isList, listOf, type LineBranches } from './branches.ts';
import { CallFrame } from './frame.ts';
import type { Executable, GameFunction, LineAction, LineStage, LinkedLine, Modifier } from './linked.ts';
import { Failure, LoggedFailure, orFailure, type Outcome } from './outcome.ts';
import { joinListeners, notify, Total, type ResultListener, type Source } from './source.ts';
import type { BranchNumber, Call, Tracer } from './tracer.ts';

/** How many calls may be under way or waiting their turn. The game has no such limit, and runs out of memory. */
const MAX_PENDING_CALLS = 1_000_000;

/** Progress is reported, and a cancellation noticed, after this many commands. */
const REPORT_EVERY = 1024;

/** A frame whose base is the place where it will stand. */
const OWN_PLACE = -1;

const EMPTY_TAG = new Failure('The tag has no functions');
const RETURNED_FAILURE = new Failure('The function returned a failure');

export interface Limits {
  /** What a run may cost: one for each call, each final command, and each subcommand. */
  readonly commands: number;
  readonly forks: number;
  /** Before 1.20.3 subcommands were free, and a function gave the number of its commands. */
  readonly countsLines: boolean;
}

/** What a run tells of itself. */
export interface Observer {
  /** What follows is the doing of this line. */
  enterLine(where: SourceLine | undefined): void;
  log(failure: LoggedFailure): void;
  /** May throw, to cancel. */
  reportProgress(): void;
}

/** A call, or what is to be done once the calls above it on the stack are over. */
type Task = CallFrame | (() => void);

/**
 * One run of a typed command, a command block or a function that the server calls. Subcommands run stage by stage over
 * all branches, and calls depth first, on an explicit stack.
 */
export class Execution {
  /** The latest failure of the line that began the run, as opposed to those of the functions that it called. */
  failure: Failure | undefined = undefined;
  /** What it has cost so far. */
  spent = 0;
  private readonly limits: Limits;
  private readonly observer: Observer;
  private readonly tracer: Tracer | undefined;
  private readonly stack: Task[] = [];
  /** What the line under way has asked for, in order. It goes on the stack when the line is over. */
  private readonly queued: Task[] = [];
  private root: CallFrame | undefined = undefined;

  constructor(limits: Limits, observer: Observer, tracer: Tracer | undefined) {
    this.limits = limits;
    this.observer = observer;
    this.tracer = tracer;
  }

  /** `returned` is told if the line is a `return`. */
  runCommand(line: LinkedLine, source: Source, returned?: ResultListener): void {
    this.root = new CallFrame([], source, returned, 0, this.callFromHere());
    this.runLine(this.root, line, 0, source, false);
    this.drain();
  }

  runFunction(lines: readonly LinkedLine[], source: Source): void {
    this.queued.push(new CallFrame(lines, source, source.listener, 0, this.callFromHere()));
    this.drain();
  }

  private drain(): void {
    const { stack, queued, limits, observer, tracer } = this;
    for (let steps = 1; ; steps++) {
      if (queued.length > 0) this.pushQueued();
      if (stack.length === 0) return;
      const task = stack[stack.length - 1];
      if (task instanceof CallFrame && task.next === task.lines.length) {
        stack.pop();
        if (limits.countsLines) notify(task.listener, true, task.next);
      } else if (this.spent >= limits.commands) {
        return this.stop(`Stopped at the game's limit of ${limits.commands} commands in one run`);
      } else if (stack.length > MAX_PENDING_CALLS) {
        return this.stop(`Stopped at Tickstone's limit of ${MAX_PENDING_CALLS} calls under way at once`);
      } else if (!(task instanceof CallFrame)) {
        stack.pop();
        task();
      } else if (task.next < 0) {
        task.next = 0;
        this.spent++;
      } else {
        const line = task.lines[task.next++];
        if (task.call && line.where) task.traced = tracer?.line(line.where, task.source, task.call);
        this.runLine(task, line, 0, task.source, false);
      }
      if (steps % REPORT_EVERY === 0) observer.reportProgress();
    }
  }

  private pushQueued(): void {
    const { stack, queued } = this;
    for (let task = queued.pop(); task; task = queued.pop()) {
      if (task instanceof CallFrame && task.base === OWN_PLACE) task.base = stack.length;
      stack.push(task);
    }
  }

  private callFromHere(): Call | undefined {
    return this.tracer && { caller: this.tracer.current };
  }

  private stop(reason: string): void {
    this.tracer?.cutShort(reason);
    this.observer.log(new LoggedFailure('error', reason));
  }

  /** Runs a line from one of its stages on. `returning` says that a `return run` has been passed. */
  private runLine(
    frame: CallFrame,
    line: LinkedLine,
    from: number,
    start: LineBranches,
    returning: boolean,
  ): void {
    const { stages, action } = line.command;
    let branches = start;
    this.observer.enterLine(line.where);
    if (this.tracer) this.tracer.current = frame.traced;
    for (let at = from; at < stages.length; at++) {
      const stage = stages[at];
      if (stage.kind === 'modifier') {
        if (!this.limits.countsLines) this.spent++;
        const next = this.modify(frame, stage.modify, branches);
        if (!next) return;
        branches = next;
      } else if (stage.kind === 'if-function') {
        const resume = (passed: LineBranches): void => this.runLine(frame, line, at + 1, passed, returning);
        return this.testFunctions(frame, stage, listOf(branches), resume);
      } else if (isEmpty(branches)) {
        break;
      } else {
        this.stack.length = frame.base;
        returning = true;
      }
    }

    if (isEmpty(branches)) {
      if (returning) notify(frame.listener, false, 0);
    } else if (returning && action.kind === 'run') {
      const [first] = listOf(branches);
      this.execute(frame, action.execute, first, joinListeners(first.listener, frame.listener));
      if (frame.traced) noteReturn(frame, frame.traced.outcome);
    } else if (isList(branches)) {
      const { length: count } = branches;
      for (let index = 0; index < count; index++)
        this.act(
          frame,
          action,
          branches[index],
          returning,
          this.tracer && count > 1 ? { index, count } : undefined,
        );
    } else {
      this.act(frame, action, branches, returning);
    }
  }

  /** Undefined if the line forks too much, which cancels it. */
  private modify(frame: CallFrame, modifier: Modifier, branches: LineBranches): LineBranches | undefined {
    const { forks } = this.limits;
    let next: LineBranches;
    if (isList(branches)) {
      const gathered: Source[] = [];
      for (const source of branches) {
        for (const each of listOf(this.branchesOf(frame, modifier, source))) gathered.push(each);
        if (gathered.length >= forks) break;
      }
      next = gathered;
    } else {
      next = this.branchesOf(frame, modifier, branches);
    }
    if ((isList(next) ? next.length : 1) < forks) return next;
    this.fail(frame, new LoggedFailure('error', `The line reached the game's limit of ${forks} branches`));
    return undefined;
  }

  private branchesOf(frame: CallFrame, modifier: Modifier, source: Source): LineBranches {
    const branches = orFailure(modifier, source);
    if (!(branches instanceof Failure)) return branches;
    this.fail(frame, branches);
    return [];
  }

  private act(
    frame: CallFrame,
    action: LineAction,
    source: Source,
    returning: boolean,
    branch?: BranchNumber,
  ): void {
    if (action.kind === 'call') return this.call(frame, action, source, returning, branch);
    if (branch) this.tracer?.branch(source, branch);
    if (action.kind === 'run') return this.execute(frame, action.execute, source, source.listener);
    this.stack.length = frame.base;
    if (frame.traced) noteReturn(frame, action.success ? action.result : RETURNED_FAILURE);
    notify(joinListeners(source.listener, frame.listener), action.success, action.result);
  }

  private execute(
    frame: CallFrame,
    run: Executable,
    source: Source,
    listener: ResultListener | undefined,
  ): void {
    // An empty task stands for the branch that is dropped, so that the run is reported as cut short.
    if (this.spent++ >= this.limits.commands) return void this.queued.push(() => {});
    const outcome = orFailure(run, source);
    if (frame.traced) frame.traced.outcome = outcome;
    if (typeof outcome === 'number') notify(listener, true, outcome);
    else this.fail(frame, outcome, listener);
  }

  private call(
    frame: CallFrame,
    action: LineAction & { kind: 'call' },
    source: Source,
    returning: boolean,
    branch?: BranchNumber,
  ): void {
    const functions = action.functions();
    const waiting = returning ? joinListeners(source.listener, frame.listener) : source.listener;
    if (functions instanceof Failure) return this.fail(frame, functions, waiting);
    if (functions.length === 0) return this.fail(frame, EMPTY_TAG, waiting);
    const args = action.with?.(source);
    if (args instanceof Failure) return this.fail(frame, args, waiting);

    const total = !returning && waiting && functions.length > 1 ? new Total() : undefined;
    for (const called of functions) {
      const lines = called.instantiate(args);
      if (lines instanceof Failure) return this.fail(frame, lines, waiting);
      const call = this.tracer && { caller: frame.traced, args: called.isMacro ? args : undefined, branch };
      // Under `return run` it shares its caller's base, so that its return ends them both.
      this.queued.push(
        new CallFrame(lines, source, total ?? waiting, returning ? frame.base : OWN_PLACE, call),
      );
    }
    if (returning) this.queued.push(() => this.fallThrough(frame.base, frame.listener));
    else if (total) this.queued.push(() => total.report(source.listener));
  }

  /** `if function` runs its functions for every branch, and only then does the line go on. */
  private testFunctions(
    frame: CallFrame,
    { functions: lookUp, negated }: LineStage & { kind: 'if-function' },
    branches: readonly Source[],
    resume: (passed: readonly Source[]) => void,
  ): void {
    const functions = lookUp();
    if (functions instanceof Failure) return this.fail(frame, functions);
    const bodies = this.bodiesOf(frame, functions);
    if (bodies.length === 0) return;
    const passed: Source[] = [];
    for (const source of branches) {
      const accept = (_: boolean, result: number): void => {
        if ((result !== 0) !== negated) passed.push(source);
      };
      this.queued.push(() => this.callUntilReturn(frame, bodies, source, { accept, next: undefined }));
    }
    this.queued.push(() => resume(passed));
  }

  private bodiesOf(frame: CallFrame, functions: readonly GameFunction[]): (readonly LinkedLine[])[] {
    return functions.flatMap((called) => {
      const lines = called.instantiate(undefined);
      if (!(lines instanceof Failure)) return [lines];
      this.fail(frame, lines);
      return [];
    });
  }

  private callUntilReturn(
    frame: CallFrame,
    bodies: (readonly LinkedLine[])[],
    source: Source,
    listener: ResultListener,
  ): void {
    const base = this.stack.length;
    for (const lines of bodies)
      this.queued.push(new CallFrame(lines, source, listener, base, this.tracer && { caller: frame.traced }));
    this.queued.push(() => this.fallThrough(base, listener));
  }

  /** Functions that were to give a value, and did not return, count as failing. */
  private fallThrough(base: number, listener: ResultListener | undefined): void {
    this.stack.length = base;
    notify(listener, false, 0);
  }

  private fail(frame: CallFrame, failure: Failure, listener?: ResultListener): void {
    if (frame === this.root) this.failure = failure;
    if (frame.traced) frame.traced.outcome = failure;
    if (failure instanceof LoggedFailure) this.observer.log(failure);
    notify(listener, false, 0);
  }
}

/** What a line returns is also the outcome of the line that called its function. */
function noteReturn({ traced }: CallFrame, outcome: Outcome | undefined): void {
  for (const line of [traced, traced?.call.caller]) if (line) line.outcome = outcome;
}
