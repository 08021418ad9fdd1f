import type { StepEdit } from '#shared/api/debugging/timeline.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { nestedCommand, quotedText, time } from '#shared/commands/arguments.ts';
import { UserError } from '#shared/errors.ts';
import { splitTrackName } from '#shared/track-names.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';
import { label } from '../arguments.ts';
import type { StepEditor } from './step-edits.ts';
import { sequenceOfStep, type TimelineStep, type TimelineSteps } from './steps.ts';

/** The console's forms of what the timeline does by mouse. */
export function stepCommands(steps: () => TimelineSteps, editor: StepEditor): WorldCommand[] {
  /** A name comes before a group, that before a sequence, and a token last. */
  function find(target: string): TimelineStep[] {
    const all = steps();
    const found = [
      all.all.filter(({ plan }) => plan.name === target),
      all.all.filter(({ plan }) => splitTrackName(plan.name ?? '').group === target),
      all.all.filter((step) => sequenceOfStep(step) === target),
      [all.get(target) ?? []].flat(),
    ].find(({ length }) => length > 0);
    if (!found) throw new UserError(`No step, track, group or sequence is called "${target}"`);
    return found;
  }

  function apply(target: string, edit: StepEdit): number {
    const found = find(target);
    editor.apply(found, edit);
    return found.length;
  }

  const form = (verb: string) =>
    command('timeline')
      .requires('console')
      .literal(verb)
      .argument('target', { ...quotedText, placeholder: 'NAME|GROUP|TOKEN' });
  const ticks = time({ min: 1, max: MAX_TICK });

  return [
    form('move')
      .argument('tick', ticks)
      .runs('Moves steps, fired or not, so that the first begins at a tick', ({ target, tick }) => {
        const first = find(target).reduce((least, { plan }) => Math.min(least, plan.due), Infinity);
        return apply(target, { type: 'shift', by: tick - first });
      }),
    form('shift')
      .argument('time', time({ min: -MAX_TICK, max: MAX_TICK }))
      .runs('Moves steps later, or below 0 earlier', ({ target, time: by }) =>
        apply(target, { type: 'shift', by }),
      ),
    form('stretch')
      .argument('interval', ticks)
      .runs('Sets the time between the firings of steps', ({ target, interval }) =>
        apply(target, { type: 'stretch', interval }),
      ),
    form('change')
      .literal('run')
      .argument('command', nestedCommand)
      .runs('Has steps run another command', (args) =>
        apply(args.target, { type: 'change', task: { command: args.command } }),
      ),
    form('duplicate').runs('Copies steps, and gives the tokens of the copies', ({ target }) =>
      editor.apply(find(target), { type: 'duplicate' }),
    ),
    form('reverse').runs('Adds steps that play animations backwards, and gives their tokens', ({ target }) =>
      editor.apply(find(target), { type: 'reverse' }),
    ),
    form('delete').runs('Removes steps as if they had never been made', ({ target }) =>
      apply(target, { type: 'delete' }),
    ),
    form('mute').runs('Keeps steps on the timeline, but from firing', ({ target }) =>
      apply(target, { type: 'mute', muted: true }),
    ),
    form('unmute').runs('Lets muted steps fire again', ({ target }) =>
      apply(target, { type: 'mute', muted: false }),
    ),
    form('name')
      .argument('name', label)
      .runs('Renames steps', ({ target, name }) => apply(target, { type: 'rename', name })),
    form('group')
      .optional('name', label)
      .runs('Puts steps in a group, or with no name takes them out', ({ target, name = '' }) =>
        apply(target, { type: 'group', name }),
      ),
  ];
}
