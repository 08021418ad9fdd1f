import { scramble } from '#main/engine/world/random.ts';
import { command } from '#main/project/console/source.ts';

/** Adds the command `churn`, which sets a few hundred blocks of one small box, as drawn from the tick. */
export function withChurn(project) {
  const churn = (_, { level }) => {
    const { world } = level;
    const states = ['stone', 'dirt', 'air'].map((text) => world.parseState(text));
    for (let i = 0; i < 400; i++) {
      const roll = scramble(world.tick * 400 + i);
      level.set((roll & 15) - 8, (roll >> 4) & 3, (roll >> 6) & 7, states[(roll >>> 12) % 3]);
    }
  };
  project.workspace.commands.register([command('churn').runs('Churns', churn)]);
  return project;
}
