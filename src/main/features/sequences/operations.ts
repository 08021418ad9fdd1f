import { plainName } from '#shared/animation-names.ts';
import { UserError } from '#shared/errors.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Workspace } from '../../project/workspace.ts';
import { planStep } from './plan-step.ts';
import { startOfRun, type SequencePlayer } from './player.ts';
import { changeLines, frameLines } from './script.ts';
import { SEQUENCES, stepKey, STEPS, stepsOf, type Sequence, type Step } from './tables.ts';
import { withTrigger } from './triggers.ts';

/** Throws unless the game would take the step's commands, each as one line. Its first frame stands for all. */
export function checkStep({ commands, game }: Workspace, step: Step): void {
  for (const line of frameLines(step, step.frames[0], game.version)) {
    if (/[\r\n]|\\$/.test(line))
      throw new UserError('A command must be one line, and cannot end in a backslash');
    commands.gameLines.link(line);
  }
}

export function sequenceOperations(
  workspace: Workspace,
  player: SequencePlayer,
): OperationRunners<'animate' | 'setSequence' | 'sequence'> {
  const { world, game } = workspace;
  const [sequences, steps] = [world.table(SEQUENCES), world.table(STEPS)];
  const findOrMake = (name: string): Sequence =>
    sequences.get(name) ?? { name, origin: world.tick, trigger: { type: 'none' }, loop: null };

  return {
    animate: {
      run(level, operation) {
        const step = planStep(level, operation);
        checkStep(workspace, step);
        if (step.index === 0) sequences.put({ ...findOrMake(step.sequence), origin: world.tick });
        const sequence = player.require(step.sequence);
        const startedAt = startOfRun(world, sequence);
        steps.put(step);
        player.load(level.id, step.bounds);
        // Before anything else that takes an id, since the timeline knows a step by its input's first.
        const token = player.schedule(step, startedAt ?? sequence.origin, startedAt !== undefined);
        player.run(changeLines(step, step.atOnce, game.version));
        player.retimeLoop(sequence, startedAt);
        return token;
      },
      describe: (operation) => operation.name ?? plainName(operation),
    },
    setSequence: {
      run(level, { sequence: name, trigger, loop }) {
        let sequence = findOrMake(name);
        if (trigger) sequence = withTrigger(level, sequence, trigger, player);
        if (loop !== undefined) player.retimeLoop((sequence = { ...sequence, loop }));
        sequences.put(sequence);
        return 1;
      },
      describe: ({ sequence, trigger }) =>
        `Set the ${trigger ? 'trigger' : 'loop'} of the sequence ${sequence}`,
    },
    sequence: {
      run(level, { sequence: name, verb }) {
        const sequence = player.require(name);
        if (verb === 'start') player.start(sequence);
        else if (verb === 'stop') player.stop(sequence);
        else player.reset(sequence);
        if (verb !== 'remove') return 1;
        withTrigger(level, sequence, { type: 'none' }, player);
        for (const step of stepsOf(world, name)) steps.delete(stepKey(step));
        sequences.delete(name);
        return 1;
      },
      describe: ({ sequence, verb }) => `sequence ${verb} ${sequence}`,
    },
  };
}
