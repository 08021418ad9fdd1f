import { UserError } from '#shared/errors.ts';
import type { BatchPacker, HistoryStore, InputRun } from '../ports.ts';
import type { World } from '../world/world.ts';
import { BatchLibrary } from './batch-library.ts';
import { Branches } from './branches.ts';
import { Budget } from './budget.ts';
import { readHead, writeHead } from './head.ts';
import type { Perform } from './input-runner.ts';
import { Inputs, type Intent } from './inputs.ts';
import { tickBefore } from './passages.ts';
import { Playhead } from './playhead.ts';
import type { Recording } from './recording.ts';
import type { RecordNumber } from './records.ts';
import { Rewriter } from './rewriter.ts';
import { lastTickOf, type Timeline } from './timeline.ts';

/** A project's time: inputs, undo, branches and the size budget, over one playhead. */
export class History {
  readonly playhead: Playhead;
  readonly inputs: Inputs;
  readonly branches: Branches;
  readonly library: BatchLibrary;
  readonly rewriter: Rewriter;
  readonly budget: Budget;
  /** Grows whenever records that were on the current timeline may no longer be, so that readers can drop caches. */
  revision = 0;
  /** The records before this one took in an imported world's state. They count as the start, and are not shown. */
  importEnd: RecordNumber;
  lastSerial: number;
  setupSerial: number;
  private readonly store: HistoryStore;
  private code: string | null;
  private collectedAt = 0;

  constructor(world: World, store: HistoryStore, packer: BatchPacker, perform: Perform) {
    const head = readHead(store);
    this.store = store;
    this.lastSerial = head.lastSerial;
    this.setupSerial = head.setupSerial;
    this.importEnd = head.importEnd ?? 0;
    this.budget = new Budget(this, head.budget);
    this.code = head.code;
    this.inputs = new Inputs(store);
    this.branches = new Branches(store);
    this.rewriter = new Rewriter(this, store);
    this.library = new BatchLibrary(store, packer, world.tables);
    const { inputs, library } = this;
    const afterTick = (): void => this.budget.enforce();
    this.playhead = new Playhead({ world, library, inputs, perform, afterTick }, head);
  }

  get tick(): number {
    return this.playhead.tick;
  }

  get recording(): Recording {
    return this.playhead.recording;
  }

  goTo(tick: number): void {
    if (tick < this.recording.firstTick) this.unfold();
    this.playhead.goTo(tick);
  }

  /** Makes an input at the playhead, or at the end of the tick that it is within. In the past, that starts a new future. */
  input(intent: Intent): unknown {
    if (this.playhead.withinTick) this.goTo(this.tick);
    return this.inputHere(intent);
  }

  /** From within a tick, makes the input before the tick or the other input that is under way, which then runs anew. */
  inputBefore(intent: Intent): unknown {
    const { playhead } = this;
    const { stop, position, withinTick } = playhead;
    const passage =
      stop?.passage ?? (withinTick && playhead.passagesAt(this.tick).find(({ end }) => end >= position));
    if (!passage) return this.input(intent);
    playhead.seek(passage.start, tickBefore(passage));
    return this.inputHere(intent);
  }

  /** At a stop, an input that only reads is answered there, and the stop holds. */
  readOrInput(intent: Intent): unknown {
    const { playhead } = this;
    const read = playhead.stop && playhead.readAt(playhead.stop, this.lastSerial + 1, intent);
    return read ? read.value : this.input(intent);
  }

  private inputHere(intent: Intent): unknown {
    const { playhead } = this;
    const { position } = playhead;
    const old = playhead.inPast ? playhead.timeline() : undefined;
    if (old) playhead.adopt(playhead.timelineUntil(position, this.tick), position);

    let changed = false;
    try {
      const outcome = playhead.run(this.lastSerial + 1, intent);
      changed = outcome.changed;
      return outcome.value;
    } finally {
      if (changed) this.accept(intent, old, position);
      else if (old) playhead.adopt(old, position);
    }
  }

  /** The input that undo would take back. */
  latestInput(): InputRun | undefined {
    const { position, lastRun } = this.playhead;
    return this.inputs
      .backFrom(lastRun)
      .find(({ start, serial }) => start < position && serial > this.setupSerial);
  }

  /** Protects the inputs made so far from undo. The timeline can still move or delete them. */
  endSetup(): void {
    this.setupSerial = this.lastSerial;
  }

  undo(): InputRun {
    const run = this.latestInput();
    if (!run) throw new UserError('There is nothing to undo');
    this.branches.pushUndone({ timeline: this.playhead.timeline(), tick: run.tick });
    this.switchTo(without(this.playhead.timelineUntil(run.start, run.tick), run.serial), run.tick);
    return run;
  }

  redo(): void {
    const undone = this.branches.popUndone();
    if (!undone) throw new UserError('There is nothing to redo');
    this.switchTo(undone.timeline, undone.tick);
  }

  /** Starts a new future here with no new input. */
  resimulate(): void {
    const { playhead } = this;
    this.goTo(this.tick);
    this.leaveFuture(playhead.timeline(), playhead.position, this.tick);
    this.switchTo(playhead.timelineUntil(playhead.position, this.tick), this.tick);
  }

  /** Moves an input to another tick, after the inputs already there, or deletes it. The playhead keeps its tick. */
  moveInput(serial: number, tick: number | undefined): void {
    const [verb, rewrite] =
      tick === undefined ? ['Delete', { remove: serial }] : ['Move', { change: serial, tick }];
    if (serial > this.lastSerial) throw new UserError(`There is no input ${serial} on this branch`);
    // The old timeline is always kept as a branch, so that a deleted input can be restored.
    this.rewriter.rewrite(`${verb} ${this.inputs.label(serial)}`, [rewrite], { keepOld: true });
  }

  keepIntent(intent: Intent): number {
    this.store.writeIntent(++this.lastSerial, intent);
    return this.lastSerial;
  }

  /** Undo can bring the old future back by simulating it, unless it was recorded under other code. */
  replaceFuture(timeline: Timeline, from: number, keepOld: boolean): void {
    const old = this.playhead.timeline();
    this.branches.clearUndone();
    if (keepOld || old.staleUntil > from) this.branches.fork(old, from);
    else this.branches.divergeAt(from);
    this.switchTo(timeline, this.tick);
  }

  /** Stays at the same tick, if the branch reaches that far. */
  switchBranch(id: number): void {
    const branch = this.branches.get(id);
    const { timeline } = branch;
    if (!timeline) return;
    this.branches.enter(branch, this.playhead.timeline());
    this.switchTo(timeline, Math.min(this.tick, lastTickOf(timeline)));
  }

  /** Tells history which rules and extensions are in force, so that it knows what was recorded under others. */
  useCode(code: string): void {
    if (this.code !== null && this.code !== code) this.playhead.staleUntil = this.playhead.endTick;
    this.code = code;
  }

  save(): void {
    this.library.finishWrites();
    this.recording.save();
    this.budget.enforce();
    const { playhead, lastSerial, setupSerial, code } = this;
    writeHead(this.store, {
      timeline: playhead.timeline(),
      tick: this.tick,
      position: playhead.position,
      stop: playhead.stop && { ...playhead.stop, scratch: playhead.stop.scratch.stored },
      lastSerial,
      setupSerial,
      importEnd: this.importEnd || undefined,
      budget: this.budget.bytes,
      code,
    });
    if (this.branches.save() || this.collectedAt !== this.revision) this.collectGarbage();
    // Outlines that a query has made wait for a write, so that merely looking never needs the disk.
    if (this.store.hasWrites) this.library.outlines.save();
  }

  /** Deletes the batches and runs that no timeline leads through. */
  collectGarbage(): void {
    const timelines = [this.playhead.timeline(), ...this.branches.timelines()];
    this.library.keepOnly([
      ...timelines.map(({ tip }) => tip),
      this.playhead.stop?.scratch.stored.tip ?? null,
    ]);
    this.inputs.keepOnly(timelines.map(({ lastRun }) => lastRun));
    this.collectedAt = this.revision;
  }

  private accept(intent: Intent, old: Timeline | undefined, position: RecordNumber): void {
    this.keepIntent(intent);
    this.branches.clearUndone();
    this.rewriter.log.clearUndone();
    if (old) this.leaveFuture(old, position, this.tick);
    this.budget.enforce();
  }

  /** A future is worth keeping only if the user made something in it. */
  private leaveFuture(old: Timeline, position: RecordNumber, tick: number): void {
    const [last] = this.inputs.backFrom(old.lastRun);
    if (last && last.start >= position) this.branches.fork(old, tick);
    else this.branches.divergeAt(tick);
    this.revision++;
  }

  /** Simulating again normally gives the same recording. The old one is kept only if the code has changed, or it is named. */
  private unfold(): void {
    const old = this.playhead.timeline();
    if (old.staleUntil > 0 || this.branches.current.name !== null) this.branches.fork(old, 0);
    this.revision++;
  }

  private switchTo(timeline: Timeline, tick: number): void {
    this.revision++;
    this.playhead.switchTo(timeline, tick);
  }
}

function without(timeline: Timeline, serial: number): Timeline {
  return { ...timeline, ahead: timeline.ahead.filter((input) => input.serial !== serial) };
}
