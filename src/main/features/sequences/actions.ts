// What a sequence's schedules do when they fire, written against the API that extensions have.
import type { Nbt, Tickstone } from 'tickstone';
import { ANIMATION_ACTION, LOOP_ACTION } from '#shared/api/sequences.ts';
import { quoteText } from '#shared/commands/arguments.ts';
import { OVERWORLD } from '#shared/project.ts';
import { frameAt, frameLines } from './script.ts';
import type { Step } from './tables.ts';

export function defineActions(
  { action }: Tickstone,
  findStep: (sequence: string, index: number) => Step,
  version: () => number,
): void {
  const describe = ({ label = '' }: Nbt): string => String(label);

  action(ANIMATION_ACTION, {
    label: 'Play an animation',
    describe,
    run({ world, data, id, remaining }) {
      const step = findStep(String(data.sequence), Number(data.step));
      const frame = frameAt(step, { tick: world.tick, id, remaining });
      // Lines for another dimension name it themselves, as they must in a pack.
      for (const line of frameLines(step, frame, version())) world.in(OVERWORLD).run(`game ${line}`);
    },
  });

  action(LOOP_ACTION, {
    label: 'Start a sequence again',
    describe,
    run: ({ world, data }) => void world.run(`sequence start ${quoteText(String(data.sequence))}`),
  });
}
