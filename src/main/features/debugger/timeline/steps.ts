import { plainName } from '#shared/animation-names.ts';
import type { Result } from '#shared/api/contract.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { animationIn, MAIN_SEQUENCE, sameAnimation, type Animate } from '#shared/api/sequences.ts';
import { cadenceOf, type Timing } from '#shared/timing.ts';
import type { Rewrite } from '../../../engine/history/rewriter.ts';
import { bareToken } from '../../../engine/scheduler/tokens.ts';
import { timingAfter } from '../../scheduling/operations.ts';
import { isReversible } from './animation-steps.ts';
import { firingsBy } from './lanes.ts';
import { tokenMadeBy, type SchedulingInput } from './scheduling-inputs.ts';

/** What a step does, and when. */
export interface StepPlan extends Omit<OperationOf<'schedule'>, 'timing'> {
  /** The tick of its first firing. */
  readonly due: number;
  readonly interval: number;
  /** Infinity when endless. */
  readonly remaining: number;
}

type FollowUp = SchedulingInput<OperationOf<'reschedule' | 'cancel'>>;

/** A schedule that an input made directly, with the later inputs that concern it alone. */
export interface TimelineStep {
  readonly token: string;
  readonly input: SchedulingInput;
  plan: StepPlan;
  /** Changes made before it first fired. They are part of its plan. */
  readonly absorbed: FollowUp[];
  readonly later: FollowUp[];
}

export function timedFrom(tick: number, timing: Timing): Pick<StepPlan, 'due' | 'interval' | 'remaining'> {
  const { delay, interval, firings } = cadenceOf(timing);
  return { due: tick + delay, interval, remaining: firings };
}

/** When an input cancels the step, and how often it has fired by then. */
export function endOf({ plan, later }: TimelineStep): { until?: number; firings: number } {
  const until = later.find(({ operation }) => operation.kind === 'cancel')?.tick;
  const fired = until === undefined ? Infinity : firingsBy(until, plan.due, plan.interval);
  return { until, firings: Math.min(plan.remaining, fired) };
}

export function removalsOf({ input, absorbed, later }: TimelineStep): Rewrite[] {
  return [input, ...absorbed, ...later].map(({ serial }) => ({ remove: serial }));
}

/** Undefined unless it is an animation or an effect. */
export function sequenceOfStep({ plan }: TimelineStep): string | undefined {
  const animate = animationIn(plan.task);
  return animate && (animate.sequence ?? MAIN_SEQUENCE);
}

/** The steps of a timeline. */
export class TimelineSteps {
  private readonly byToken = new Map<string, TimelineStep>();
  private readonly byName = new Map<string, TimelineStep[]>();

  constructor(inputs: readonly SchedulingInput[]) {
    for (const input of inputs) {
      const { operation } = input;
      if (operation.kind === 'reschedule' || operation.kind === 'cancel')
        this.follow({ ...input, operation });
      else if (operation.kind === 'schedule') {
        const { timing, ...rest } = operation;
        this.add(input, { ...rest, ...timedFrom(input.tick, timing) });
      }
    }
  }

  get all(): TimelineStep[] {
    return [...this.byToken.values()];
  }

  /** With its mark or without. */
  get(token: string): TimelineStep | undefined {
    return this.byToken.get(bareToken(token));
  }

  private add(input: SchedulingInput, plan: StepPlan): void {
    const step = { token: tokenMadeBy(input), input, plan, absorbed: [], later: [] };
    this.byToken.set(bareToken(step.token), step);
    if (!plan.name) return;
    const namesakes = this.byName.get(plan.name) ?? [];
    namesakes.push(step);
    this.byName.set(plan.name, namesakes);
  }

  private follow(input: FollowUp): void {
    const { operation, tick } = input;
    const named = operation.kind === 'cancel' ? this.byName.get(operation.target) : undefined;
    if (named && named.length > 1) return;
    const step = named?.[0] ?? this.get(operation.kind === 'cancel' ? operation.target : operation.token);
    if (!step) return;
    const { plan } = step;
    if (operation.kind === 'cancel' || tick >= plan.due || step.later.length > 0)
      return void step.later.push(input);
    const { task = plan.task, pos = plan.pos, name = plan.name } = operation;
    step.plan = { ...plan, task, pos, name, ...timedFrom(tick, timingAfter(plan, operation, tick)) };
    step.absorbed.push(input);
  }
}

/** The steps that play a step's animation the other way. */
export function twinsOf(
  { plan }: TimelineStep,
  steps: TimelineSteps,
): { step: TimelineStep; animate: Animate }[] {
  const own = animationIn(plan.task);
  return steps.all.flatMap((step) => {
    const animate = animationIn(step.plan.task);
    const isOpposite =
      own && animate && !animate.reverse !== !own.reverse && animate.sequence === own.sequence;
    return isOpposite && sameAnimation(animate, own) ? { step, animate } : [];
  });
}

export function animationsOf(steps: TimelineSteps, sequence: string): Result<'timeline.animations'> {
  const listed = steps.all.flatMap(({ token, plan: { task, name = '', due, muted = false } }) => {
    const animate = animationIn(task);
    if (!animate || (animate.sequence ?? MAIN_SEQUENCE) !== sequence) return [];
    return { token, name, label: plainName(animate), due, muted, reversible: isReversible(animate) };
  });
  return listed.sort((a, b) => a.due - b.due);
}
