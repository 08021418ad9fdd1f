// What a sequence's schedules do when they fire, written against the API that extensions have.
import type { Nbt, Tickstone } from 'tickstone';
import { ANIMATION_ACTION, LOOP_ACTION } from '#shared/api/sequences.ts';
import { quoteText } from '#shared/commands/arguments.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { Frame } from './frames.ts';
import { frameAt } from './script.ts';
import type { Step } from './tables.ts';

/** An extension would keep its frames in a storage, or in the schedule's data. */
interface StepSource {
  find(sequence: string, index: number): Step;
  linesOf(step: Step, frame: Frame): string[];
  /** Plays the step's camera cue, if it is one. */
  cue(step: Step): void;
}

export function defineActions({ action }: Tickstone, steps: StepSource): void {
  const describe = ({ label = '' }: Nbt): string => String(label);

  action(ANIMATION_ACTION, {
    label: 'Play an animation',
    describe,
    run({ world, data, id, remaining }) {
      const step = steps.find(String(data.sequence), Number(data.step));
      const frame = frameAt(step, { tick: world.tick, id, remaining });
      // Lines for another dimension name it themselves, as they must in a pack.
      for (const line of steps.linesOf(step, frame)) world.in(OVERWORLD).run(`game ${line}`);
      steps.cue(step);
    },
  });

  action(LOOP_ACTION, {
    label: 'Start a sequence again',
    describe,
    run: ({ world, data }) => void world.run(`sequence start ${quoteText(String(data.sequence))}`),
  });
}
