import { plainName } from '#shared/animation-names.ts';
import { ANIMATION_ACTION, LOOP_ACTION, MAIN_SEQUENCE, type Animate } from '#shared/api/sequences.ts';
import { getNumber, getString } from '#shared/nbt/tag.ts';
import type { Schedule } from '../../../engine/scheduler/schedule.ts';
import { isStarted, LOOP_LABEL, scheduleData, sequenceOf } from '../../sequences/player.ts';
import type { TickWindow } from '../past/time-points.ts';
import type { Lanes } from './lanes.ts';

/** Of more rounds than this in view, an even choice is laid out. They are too narrow to tell apart. */
const MAX_ROUNDS = 200;
/** An endless blink counts for one blink in a loop. */
const BLINK_FRAMES = 2;

/** A sequence, as its schedules have shown it. */
interface Run {
  /** When it began on the timeline, and when it began last. */
  readonly origin: number;
  readonly start: number;
  readonly steps: readonly { readonly at: number; readonly schedule: Schedule }[];
  /** Null unless it loops. */
  readonly pause: number | null;
  /** The token of the schedule that starts it again. */
  readonly loop?: string;
}

/** Lays out in lanes what `SequencePlayer` will schedule, as sequences loop, start, stop and gain steps. */
export class Rounds {
  private readonly lanes: Lanes;
  private readonly runs: Map<string, Run>;
  private made = 0;

  constructor(lanes: Lanes, from?: Rounds) {
    this.lanes = lanes;
    this.runs = new Map(from?.runs);
  }

  get hasLoop(): boolean {
    return this.runs.keys().some((name) => this.loopDue(name) < Infinity);
  }

  /** Learns from a schedule that has just been made. */
  note(schedule: Schedule, tick: number): void {
    const name = sequenceOf(schedule);
    if (name === undefined) return;
    const { due, token } = schedule;
    const index = getNumber(schedule.data, 'step');
    const run = index === 0 && !isStarted(schedule) ? this.fresh(name, tick) : this.runs.get(name);
    if (!run || (index ?? 0) > run.steps.length) return;
    if (index === undefined) {
      this.runs.set(name, { ...run, loop: token, pause: due - Math.max(tick, run.start + lengthOf(run)) });
    } else {
      const at = run.steps.at(index)?.at ?? due - (isStarted(schedule) ? run.start : run.origin);
      this.runs.set(name, {
        ...run,
        start: due - at,
        steps: run.steps.toSpliced(index, 1, { at, schedule }),
      });
    }
  }

  add(animate: Animate, schedule: Schedule, tick: number): void {
    const name = animate.sequence ?? MAIN_SEQUENCE;
    const joinsRun = this.pending(name, tick).some((each) => isStarted(each) && each.remaining < Infinity);
    const data = scheduleData(name, plainName(animate), joinsRun, this.runs.get(name)?.steps.length ?? 0);
    this.begin({ ...schedule, action: ANIMATION_ACTION, data }, tick);
    this.retimeLoop(name, tick, joinsRun);
  }

  setLoop(name: string, pause: number | null, tick: number): void {
    this.runs.set(name, { ...(this.runs.get(name) ?? this.fresh(name, tick)), pause });
    this.retimeLoop(name, tick, false);
  }

  start(name: string, tick: number): void {
    this.stop(name, tick);
    this.runs.get(name)?.steps.forEach(({ at, schedule }, index) => {
      const data = scheduleData(name, getString(schedule.data, 'label') ?? '', true, index);
      this.begin({ ...schedule, token: this.newToken(), due: tick + at, data }, tick);
    });
    this.retimeLoop(name, tick, true);
  }

  stop(name: string, tick: number): void {
    for (const before of this.pending(name, tick)) this.lanes.note({ before, after: undefined }, tick);
  }

  remove(name: string, tick: number): void {
    this.stop(name, tick);
    this.runs.delete(name);
  }

  /** Has every loop go round until a tick. Of the rounds that are out of view, only the last matters. */
  playUntil(tick: number, { from, to }: TickWindow): void {
    for (const [name, run] of [...this.runs]) {
      const period = lengthOf(run) + (run.pause ?? 0);
      const stride = Math.ceil((Math.min(to, tick) - from + 1) / MAX_ROUNDS);
      for (let due = this.loopDue(name); due <= tick; due = this.loopDue(name)) {
        const wanted = due > to ? tick : Math.min(tick, Math.max(from, due + stride - 1));
        this.start(name, due + period * Math.max(0, Math.floor((wanted - due) / period)));
      }
    }
  }

  private fresh(name: string, tick: number): Run {
    const old = this.runs.get(name);
    return { origin: tick, start: tick, steps: [], pause: old?.steps.length === 0 ? old.pause : null };
  }

  private loopDue(name: string): number {
    const token = this.runs.get(name)?.loop;
    return (token ? this.lanes.pendingAt(0, token).at(0)?.due : undefined) ?? Infinity;
  }

  private pending(name: string, tick: number): Schedule[] {
    const { steps = [], loop = [] } = this.runs.get(name) ?? {};
    const tokens = steps.map(({ schedule }) => schedule.token).concat(loop);
    return tokens.flatMap((token) => this.lanes.pendingAt(tick, token));
  }

  private retimeLoop(name: string, tick: number, started: boolean): void {
    const run = this.runs.get(name);
    if (!run) return;
    for (const before of run.loop ? this.lanes.pendingAt(tick, run.loop) : [])
      this.lanes.note({ before, after: undefined }, tick);
    if (run.pause === null || run.steps.length === 0) return;
    const timing = { due: Math.max(tick, run.start + lengthOf(run)) + run.pause, interval: 0, remaining: 1 };
    const work = { action: LOOP_ACTION, data: scheduleData(name, LOOP_LABEL, started) };
    this.begin({ ...run.steps[0].schedule, ...timing, ...work, token: this.newToken(), name }, tick);
  }

  private begin(schedule: Schedule, tick: number): void {
    this.lanes.begin(schedule, tick);
    this.note(schedule, tick);
  }

  /** Unlike any real one, so that it is never taken for a step. */
  private newToken(): string {
    return `foreseen.${this.made++}`;
  }
}

function lengthOf({ steps }: Run): number {
  const ends = steps.map(
    ({ at, schedule: { interval, remaining } }) =>
      at + interval * ((remaining === Infinity ? BLINK_FRAMES : remaining) - 1),
  );
  return Math.max(0, ...ends);
}
