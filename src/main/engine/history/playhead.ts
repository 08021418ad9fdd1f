import { MAX_TICK } from '#shared/api/define.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import type { World } from '../world/world.ts';
import type { BatchLibrary } from './batch-library.ts';
import type { Head, Stop } from './head.ts';
import { InputRunner, type Perform } from './input-runner.ts';
import type { InputAhead, Inputs, Intent } from './inputs.ts';
import { passagesOf, runsAt, tickBefore, type Passage } from './passages.ts';
import { Recording } from './recording.ts';
import type { RecordNumber } from './records.ts';
import { Scratch } from './scratch.ts';
import { cutTimeline, forgetRecording, lastTickOf, type Timeline } from './timeline.ts';

const IDLE_TICKS_PER_REPORT = 8;

interface PlayheadOptions {
  readonly world: World;
  readonly library: BatchLibrary;
  readonly inputs: Inputs;
  readonly perform: Perform;
  /** Called after each simulated tick, when the world is between ticks. */
  readonly afterTick: () => void;
}

/** Keeps the world at one moment of one timeline: it replays what is recorded, and simulates what is not. */
export class Playhead {
  recording!: Recording;
  endTick = 0;
  lastRun: number | null = null;
  staleUntil = 0;
  /** Set while the world stands in the middle of the step that begins at `position`. Any move ends it. */
  stop: Stop<Scratch> | undefined = undefined;
  /** The inputs still to run. The soonest is last, so that taking it is cheap. */
  private ahead: InputAhead[] = [];
  /** How many records lie beyond the playhead. Unlike a position, it stays right while records are added. */
  private behind = 0;
  private readonly options: PlayheadOptions;
  private readonly runner: InputRunner;

  constructor(options: PlayheadOptions, { timeline, tick, position, stop }: Head) {
    this.options = options;
    this.runner = new InputRunner(options.world, options.inputs, options.perform);
    options.world.journal.tick = tick;
    this.adopt(timeline, position);
    this.stop = stop && { ...stop, scratch: new Scratch(options.world, options.library, stop.scratch) };
  }

  get tick(): number {
    return this.options.world.tick;
  }

  /** How many records the world reflects. */
  get position(): RecordNumber {
    return this.recording.length - this.behind;
  }

  get inPast(): boolean {
    return this.behind > 0 || this.tick < this.endTick || this.stop !== undefined;
  }

  /** Whether it stands between two steps of a tick, or before some of the inputs made at it. */
  get withinTick(): boolean {
    if (this.stop) return true;
    return this.behind > 0 && this.position < this.recording.endOfTick(this.tick);
  }

  /** The last tick that holds anything: recorded, or an input still to run. */
  get lastTick(): number {
    return lastTickOf({ endTick: this.endTick, ahead: this.ahead.slice(0, 1) });
  }

  /** The inputs still to run, in the order in which they will. */
  get inputsAhead(): InputAhead[] {
    return this.ahead.toReversed();
  }

  /** The timeline as it stands. What it refers to is written to the store, so it can be returned to. */
  timeline(): Timeline {
    const { recording, endTick, lastRun, staleUntil } = this;
    recording.save();
    const { length } = recording;
    return {
      tip: recording.tipAt(length),
      length,
      endTick,
      lastRun,
      ahead: this.inputsAhead,
      staleUntil,
    };
  }

  /** The timeline up to a moment, with the later inputs carried along. */
  timelineUntil(length: RecordNumber, tick: number): Timeline {
    const { inputs } = this.options;
    if (length < this.recording.first) return forgetRecording(this.timeline(), inputs);
    return cutTimeline(this.timeline(), { tip: this.recording.tipAt(length), length, tick }, inputs);
  }

  /** Changes to a timeline that has the same past as far as `position`, so the world need not move. */
  adopt(timeline: Timeline, position: RecordNumber): void {
    const { world, library } = this.options;
    this.recording = new Recording(world, library, timeline.tip, timeline.length);
    world.journal.sink = this.recording;
    this.behind = timeline.length - position;
    this.endTick = timeline.endTick;
    this.lastRun = timeline.lastRun;
    this.staleUntil = timeline.staleUntil;
    this.ahead = timeline.ahead.toReversed();
  }

  /** Changes to any timeline, by way of the last moment that the two have in common. */
  switchTo(timeline: Timeline, tick: number): void {
    const { world, library } = this.options;
    this.recording.save();
    const shared = this.recording.sharedWith(new Recording(world, library, timeline.tip, timeline.length));
    this.seek(Math.min(this.position, shared), this.tick);
    this.adopt(timeline, this.position);
    this.goTo(tick);
  }

  /** Goes to a recorded moment, which may lie within a tick. */
  seek(position: RecordNumber, tick: number): void {
    const from = this.stop?.scratch.base ?? this.position;
    this.stop?.scratch.discard();
    this.stop = undefined;
    this.recording.travel(from, position);
    this.behind = this.recording.length - position;
    this.options.world.journal.tick = tick;
  }

  /** Goes to the end of a tick. One that has been folded away is reached by simulating from the start. */
  goTo(tick: number): void {
    if (tick > MAX_TICK) throw new UserError(`Time ends at tick ${MAX_TICK}`);
    if (tick < this.recording.firstTick)
      return this.switchTo(forgetRecording(this.timeline(), this.options.inputs), tick);
    if (tick < this.endTick) return this.seek(this.recording.endOfTick(tick), tick);

    const { world, afterTick } = this.options;
    if (this.inPast || this.tick !== this.endTick) this.seek(this.recording.length, this.endTick);
    this.runInputsDue();
    for (const first = this.tick; this.tick < tick;) {
      const { length } = this.recording;
      world.runTick();
      this.endTick = this.tick;
      this.runInputsDue();
      afterTick();
      // Reporting reads the clock, which takes longer than an idle tick does.
      if (this.recording.length !== length || this.tick % IDLE_TICKS_PER_REPORT === 0)
        world.reportProgress(this.tick - first, tick - first);
    }
  }

  /** Runs an input at the recording's end. One that fails or changes nothing leaves no trace. */
  run(serial: number, intent: Intent): { readonly value: unknown; readonly changed: boolean } {
    const { value, run } = this.runner.run(serial, intent, this.lastRun);
    if (run) this.lastRun = run.id;
    return { value, changed: run !== undefined };
  }

  /** The passages of a recorded tick, in order. */
  passagesAt(tick: number): Passage[] {
    return passagesOf(this.recording, tick, runsAt(this.options.inputs, this.lastRun, tick));
  }

  /**
   * Runs a recorded passage again, and keeps no record of it. `watch` is given a function that runs it, and one
   * to call meanwhile. The world is left stopped as it was at that call, or else just before the passage.
   */
  rerun<Result>(
    passage: Passage,
    watch: (run: () => Recording, stopHere: (note: unknown) => void) => Result,
  ): Result {
    const { world, library, inputs } = this.options;
    const { serial, start } = passage;
    this.seek(start, tickBefore(passage));
    const scratch = Scratch.begin(world, library, this.recording, start);
    let wanted: { readonly step: RecordNumber; readonly note: unknown } | undefined;
    const result = watch(
      () => {
        if (serial === undefined) world.runTick();
        else catchingRefusal(() => this.runner.perform(serial, inputs.intent(serial)));
        world.journal.flush();
        return scratch.recording;
      },
      (note) => {
        wanted = { step: world.journal.step, note };
        scratch.mark();
      },
    );
    if (wanted) {
      scratch.returnToMark();
      this.stop = { passage, scratch, note: wanted.note };
      this.behind = this.recording.length - wanted.step;
    } else {
      scratch.discard();
      world.journal.tick = tickBefore(passage);
    }
    world.journal.sink = this.recording;
    return result;
  }

  /** Tries an input on the world as it stands at a stop. Gives its value only if it changes nothing. */
  readAt(
    { scratch: { recording } }: Stop<Scratch>,
    serial: number,
    intent: Intent,
  ): { value: unknown } | undefined {
    const { world, library } = this.options;
    const scratch = Scratch.begin(world, library, recording, recording.length);
    const outcome = catchingRefusal(
      () => ({ value: this.runner.perform(serial, intent) }),
      (refusal) => refusal,
    );
    world.journal.flush();
    const changed = scratch.recording.length > scratch.base;
    scratch.discard();
    world.journal.sink = this.recording;
    if (outcome instanceof UserError) throw outcome;
    return changed ? undefined : outcome;
  }

  private runInputsDue(): void {
    while (this.ahead.length > 0 && this.ahead[this.ahead.length - 1].tick <= this.tick) {
      const [{ serial }] = this.ahead.splice(-1);
      this.lastRun = this.runner.runCarried(serial, this.lastRun).id;
    }
  }
}
