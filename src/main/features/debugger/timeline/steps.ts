import type { OperationOf } from '#shared/api/operations.ts';
import { cadenceOf, type Timing } from '#shared/timing.ts';
import { bareToken } from '../../../engine/scheduler/tokens.ts';
import { timingAfter } from '../../scheduling/operations.ts';
import { tokenMadeBy, type SchedulingInput } from './scheduling-inputs.ts';

/** What a step does, and when. */
export interface Plan extends Omit<OperationOf<'schedule'>, 'timing'> {
  /** The tick of its first firing. */
  readonly due: number;
  readonly interval: number;
  /** Infinity when endless. */
  readonly remaining: number;
}

type FollowUp = SchedulingInput<OperationOf<'reschedule' | 'cancel'>>;

/** A schedule that an input made directly, with the later inputs that concern it alone. */
export interface Step {
  readonly token: string;
  readonly input: SchedulingInput;
  plan: Plan;
  /** Changes made before it first fired. They are part of its plan. */
  readonly absorbed: FollowUp[];
  readonly later: FollowUp[];
}

export function timedFrom(tick: number, timing: Timing): Pick<Plan, 'due' | 'interval' | 'remaining'> {
  const { delay, interval, firings } = cadenceOf(timing);
  return { due: tick + delay, interval, remaining: firings };
}

/** The steps of a timeline. */
export class Steps {
  private readonly byToken = new Map<string, Step>();
  private readonly byName = new Map<string, Step[]>();

  constructor(inputs: readonly SchedulingInput[]) {
    for (const input of inputs) {
      const { operation } = input;
      if (operation.kind !== 'schedule') this.follow({ ...input, operation });
      else {
        const { timing, ...rest } = operation;
        this.add(input, { ...rest, ...timedFrom(input.tick, timing) });
      }
    }
  }

  get all(): Step[] {
    return [...this.byToken.values()];
  }

  /** With its mark or without. */
  get(token: string): Step | undefined {
    return this.byToken.get(bareToken(token));
  }

  private add(input: SchedulingInput, plan: Plan): void {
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
