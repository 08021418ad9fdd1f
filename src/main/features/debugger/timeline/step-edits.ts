import { plainName } from '#shared/animation-names.ts';
import { MAX_NAME_LENGTH } from '#shared/api/debugging/fields.ts';
import type { StepEdit } from '#shared/api/debugging/timeline.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { animationIn, hasBlocks, type Animate } from '#shared/api/sequences.ts';
import { UserError } from '#shared/errors.ts';
import { joinTrackName, plainTitle, splitTrackName } from '#shared/track-names.ts';
import type { Intent } from '../../../engine/history/inputs.ts';
import type { Rewrite } from '../../../engine/history/rewriter.ts';
import { MARKED_TOKEN } from '../../../engine/scheduler/tokens.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { sameRepeats } from '../../scheduling/operations.ts';
import { workOf } from '../../scheduling/tasks.ts';
import { stepMadeBy } from '../../sequences/plan-step.ts';
import { previewOf } from '../../sequences/preview.ts';
import { asInput, asSchedule, isReversible } from './animation-steps.ts';
import { intentOf, tokenMadeBy } from './scheduling-inputs.ts';
import { inputsAbout } from './sequence-edits.ts';
import {
  endOf,
  removalsOf,
  sequenceOfStep,
  timedFrom,
  twinsOf,
  type StepPlan,
  type TimelineStep,
  type TimelineSteps,
} from './steps.ts';

/** Ticks from the end of an animation to the start of its reverse. */
const REVERSE_AFTER = 40;

const VERBS: Record<StepEdit['type'], string> = {
  shift: 'Move',
  stretch: 'Stretch',
  duplicate: 'Duplicate',
  reverse: 'Reverse',
  delete: 'Delete',
  mute: 'Mute',
  rename: 'Rename',
  group: 'Regroup',
  change: 'Change',
};

/** Turns what the user does to steps into rewritings of the inputs that made them. */
export class StepEditor {
  private readonly workspace: Workspace;
  private readonly steps: () => TimelineSteps;

  constructor(workspace: Workspace, steps: () => TimelineSteps) {
    this.steps = steps;
    this.workspace = workspace;
  }

  /** Returns the tokens of any copies. */
  apply(steps: readonly TimelineStep[], edit: StepEdit): string[] {
    const { history } = this.workspace;
    const verb = edit.type === 'mute' && !edit.muted ? 'Unmute' : VERBS[edit.type];
    const label = `${verb} ${steps.length === 1 ? `"${this.nameOf(steps[0].plan)}"` : `${steps.length} steps`}`;
    const edited = edit.type === 'mute' ? this.withReverses(steps) : steps;
    const rewrites =
      edit.type === 'group'
        ? this.regroup(steps, edit.name)
        : edited.flatMap((step) => this.rewritesOf(step, edit));
    const firstNew = history.lastSerial + 1;
    this.workspace.jump(label, () => history.rewriter.rewrite(label, rewrites));
    return edit.type === 'duplicate' || edit.type === 'reverse'
      ? steps.map((_, index) => tokenMadeBy({ serial: firstNew + index }))
      : [];
  }

  private rewritesOf(step: TimelineStep, edit: Exclude<StepEdit, { type: 'group' }>): Rewrite[] {
    const { plan, input } = step;
    switch (edit.type) {
      case 'shift':
        return this.replan(step, { due: plan.due + edit.by }, (tick) => tick + edit.by);
      case 'stretch':
        if (plan.interval === 0)
          throw new UserError(`"${this.nameOf(plan)}" fires once, so it cannot be stretched`);
        return this.replan(step, { interval: edit.interval }, (tick) =>
          tick < plan.due ? tick : plan.due + Math.floor(((tick - plan.due) * edit.interval) / plan.interval),
        );
      case 'duplicate':
        return [{ add: this.intentFor(input, copyOf(step), input.tick), tick: input.tick }];
      case 'reverse':
        return [{ add: this.intentFor(input, this.reverseOf(plan), input.tick), tick: input.tick }];
      case 'delete':
        return removalsOf(step);
      case 'mute':
        return this.replan(step, { muted: edit.muted || undefined });
      case 'rename':
        return this.replan(step, { name: edit.name || undefined });
      case 'change': {
        const { task = plan.task, pos = plan.pos, name = plan.name, timing } = edit;
        const animate = animationIn(edit.task);
        if (animate) return this.reanimate(step, { ...animate, name });
        this.check(task, input.dimension);
        return this.replan(step, { task, pos, name: name || undefined, ...(timing && timedFrom(0, timing)) });
      }
    }
  }

  /** A sequence that is named after its group stays so, unless another has the name. */
  private regroup(steps: readonly TimelineStep[], group: string): Rewrite[] {
    const { workspace } = this;
    const { all } = this.steps();
    const old = splitTrackName(steps[0].plan.name ?? '').group ?? '';
    const members = all.filter((step) => sequenceOfStep(step) === old);
    const tokens = new Set(steps.map(({ token }) => token));
    const isTaken =
      all.some((step) => sequenceOfStep(step) === group) || inputsAbout(workspace, group).length > 0;
    const renames =
      group !== '' && !isTaken && members.length > 0 && members.every(({ token }) => tokens.has(token));

    const regrouped = steps.flatMap((step) => {
      const { plan } = step;
      const title = plan.name ? splitTrackName(plan.name).title : this.nameOf(plan);
      const animate = renames && sequenceOfStep(step) === old && animationIn(plan.task);
      const task = animate ? { operation: { ...animate, sequence: group } } : plan.task;
      return this.replan(step, { task, name: joinTrackName(group, title).slice(0, MAX_NAME_LENGTH) });
    });
    const followers = (renames ? inputsAbout(workspace, old) : []).map(
      ({ serial, dimension, operation }) => ({
        change: serial,
        intent: intentOf(workspace, dimension, { ...operation, sequence: group }),
      }),
    );
    return [...regrouped, ...followers];
  }

  /** Left to play alone, a reverse would jump to its animation's end. */
  private withReverses(steps: readonly TimelineStep[]): TimelineStep[] {
    const all = this.steps();
    const forward = steps.filter(({ plan }) => {
      const animate = animationIn(plan.task);
      return animate && isReversible(animate);
    });
    const reverses = forward.flatMap((step) => twinsOf(step, all).map((twin) => twin.step));
    return [...new Map([...steps, ...reverses].map((step) => [step.token, step])).values()];
  }

  /** An animation and its reverse change together, or the one would no longer take back the other. */
  private reanimate(step: TimelineStep, next: Animate): Rewrite[] {
    const { workspace } = this;
    const old = animationIn(step.plan.task);
    const level = workspace.world.levels[step.input.dimension];
    // A change that cannot play would take the step's bar away. Blocks can be tried only once the step is there.
    if (!hasBlocks(next.animation) || (old && stepMadeBy(level, old))) previewOf(workspace, level, next, old);

    const twins = twinsOf(step, this.steps()).flatMap(({ step: other, animate: twin }) => {
      const changed = { ...twin, animation: next.animation, delay: other.plan.due };
      const { group, title } = splitTrackName(other.plan.name ?? '');
      const name = title === plainName(twin) ? joinTrackName(group, plainName(changed)) : other.plan.name;
      return this.replan(other, planOf({ ...changed, name }));
    });
    return [...this.replan(step, planOf(next)), ...twins];
  }

  private reverseOf(plan: StepPlan): StepPlan {
    const animate = animationIn(plan.task);
    if (!animate || !isReversible(animate)) throw new UserError(`"${this.nameOf(plan)}" has no reverse`);
    const operation = { ...animate, reverse: true };
    const name = joinTrackName(splitTrackName(plan.name ?? '').group, plainName(operation));
    return {
      ...plan,
      task: { operation },
      name,
      due: plan.due + plan.interval * (plan.remaining - 1) + REVERSE_AFTER,
    };
  }

  /** The inputs that later change or cancel it go along, to the ticks that `retime` gives. */
  private replan(
    { token, input, plan, absorbed, later }: TimelineStep,
    changes: Partial<StepPlan>,
    retime = (tick: number) => tick,
  ): Rewrite[] {
    const next = { ...plan, ...changes };
    if (next.due < 1 || next.due > MAX_TICK)
      throw new UserError(
        `"${this.nameOf(plan)}" would begin at tick ${next.due}, but must begin from 1 to ${MAX_TICK}`,
      );
    if (MARKED_TOKEN.test(next.name ?? ''))
      throw new UserError(`${next.name} has the form of a token. Choose another name.`);
    const tick = Math.min(input.tick, next.due - 1);
    return [
      { change: input.serial, tick, intent: this.intentFor(input, next, tick) },
      ...absorbed.map(({ serial }) => ({ remove: serial })),
      ...later.map(({ serial, dimension, operation, tick: old }) => ({
        change: serial,
        tick: Math.min(MAX_TICK, Math.max(tick, retime(old))),
        // A cancel may have gone by a name that is no more.
        intent: intentOf(
          this.workspace,
          dimension,
          operation.kind === 'cancel'
            ? { kind: 'cancel', target: token, title: this.nameOf(next), muted: next.muted }
            : { ...operation, muted: next.muted },
        ),
      })),
    ];
  }

  private intentFor({ dimension }: Intent, plan: StepPlan, tick: number): Intent {
    const { due, interval, remaining, ...operation } = plan;
    const timing = sameRepeats({ interval, remaining }, due - tick);
    return intentOf(this.workspace, dimension, asInput({ ...operation, timing }));
  }

  private check(task: StepPlan['task'], dimension: number): void {
    const { scheduler, levels } = this.workspace.world;
    const { action, data } = workOf(task);
    scheduler.actions.get(action)?.check?.(levels[dimension], data);
  }

  private nameOf({ name, task }: StepPlan): string {
    return name || plainTitle(task, this.workspace.world.scheduler.describe(workOf(task)));
  }
}

/** Its delay counts from tick 0. */
function planOf(animate: Animate): StepPlan {
  const { timing, ...rest } = asSchedule(animate);
  return { ...rest, ...timedFrom(0, timing) };
}

/** A copy has a name of its own, and so a track of its own. It ends where the original is cancelled. */
function copyOf(step: TimelineStep): StepPlan {
  const { plan } = step;
  const remaining = Math.max(1, endOf(step).firings);
  // Two animations of the same blocks at once would spoil each other.
  const animation = animationIn(plan.task)?.animation;
  const waits = animation && hasBlocks(animation) && remaining < Infinity;
  const due = plan.due + (waits ? Math.max(1, plan.interval) * remaining : 0);
  return { ...plan, name: plan.name && `${plan.name} copy`.slice(0, MAX_NAME_LENGTH), due, remaining };
}
