import type { Pos } from '#shared/geometry.ts';
import type { StepKind, StepRecord } from '../history/kinds/steps.ts';
import type { RecordNumber } from '../history/records.ts';

/**
 * The phases of a tick, in order, between the events `beforeTick` and `afterTick`. Whatever owns one gives it to
 * `Phases.add`; the others are passed over.
 */
const TICK_PHASES = [
  'functions',
  'triggers',
  'schedules',
  'blockTicks',
  'fluidTicks',
  'blockEvents',
  'entities',
  'blockEntities',
  'players',
  'gameTests',
] as const;

type PhaseName = (typeof TICK_PHASES)[number];

export interface QueuedStep {
  readonly step: StepKind;
  readonly dimension: number;
  readonly pos: Pos;
  /** The block or fluid that it is for. */
  readonly target: string;
  /** Only scheduled ticks have one. */
  readonly priority?: number;
  /** The record that queued it. */
  readonly cause: RecordNumber;
}

export interface TickPhase {
  /** Called in every tick, without a `this`. It begins a step in the journal for each thing that acts. */
  readonly run: () => void;
  /** The soonest tick in which it has work, or Infinity. Stepping passes over the ticks before that. */
  nextDue?(): number;
  /** What it has yet to run up to the end of `tick`, in order. Within that tick, `last` is the latest step to have run. */
  queued?(tick: number, last: StepRecord | undefined): QueuedStep[];
}

export class Phases {
  private readonly byName = new Map<PhaseName, TickPhase>();
  private inOrder: readonly TickPhase[] = [];
  /** Kept apart, since looking `run` up on each phase is a large share of an idle tick. */
  private runs: readonly (() => void)[] = [];
  private turn = Infinity;

  add(name: PhaseName, phase: TickPhase): void {
    if (this.byName.has(name)) throw new Error(`The phase ${name} has been added already`);
    this.byName.set(name, phase);
    this.inOrder = TICK_PHASES.flatMap((each) => this.byName.get(each) ?? []);
    this.runs = this.inOrder.map(({ run }) => run);
  }

  run(): void {
    const { runs } = this;
    try {
      for (let turn = 0; turn < runs.length; turn++) {
        this.turn = turn;
        runs[turn]();
      }
    } finally {
      this.turn = Infinity;
    }
  }

  get isRunning(): boolean {
    return this.turn < Infinity;
  }

  /** Whether a tick is under way, and has yet to reach this phase. */
  isAhead(phase: TickPhase): boolean {
    const { turn, inOrder } = this;
    return turn < inOrder.length && inOrder[turn] !== phase && inOrder.includes(phase, turn + 1);
  }

  nextDue(): number {
    return Math.min(...this.inOrder.map((phase) => phase.nextDue?.() ?? Infinity));
  }

  queued(tick: number, last: StepRecord | undefined): QueuedStep[] {
    return this.inOrder.flatMap((phase) => phase.queued?.(tick, last) ?? []);
  }
}
