import { time } from '#shared/commands/arguments.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';
import type { Timekeeper } from '../timekeeper.ts';

export function timeCommands(keeper: Timekeeper): WorldCommand[] {
  const tick = command('tick').requires('console');
  const ticks = time({ min: 0 });
  return [
    tick
      .literal('step')
      .optional('n', ticks)
      .runs('Goes forward, by one tick unless told more', ({ n = 1 }) => keeper.step(n)),
    tick
      .literal('back')
      .optional('n', ticks)
      .runs('Goes back, but no further than tick 0', ({ n = 1 }) => keeper.step(-n)),
    tick
      .literal('goto')
      .argument('tick', ticks)
      .runs('Goes to a tick, simulating what is not yet recorded', (args) => keeper.goTo(args.tick)),
    command('tick')
      .literal('query')
      .runs('Gives the tick now', (_, { level }) => level.world.tick),
    command('undo')
      .requires('console')
      .runs('Takes back the latest input, and returns to its moment', () => keeper.undo()),
    command('redo')
      .requires('console')
      .runs('Restores the input last undone, and the recording after it', () => keeper.redo()),
    command('undo')
      .requires('console')
      .literal('last')
      .runs(
        'Takes back what you did last, at whatever tick, and keeps the playhead',
        () => keeper.undoLast().tick,
      ),
    command('redo')
      .requires('console')
      .literal('last')
      .runs('Restores what was last taken back', () => keeper.redoLast()),
    command('resimulate')
      .requires('console')
      .runs('Starts a new future here, under the rules and extensions now loaded', () => keeper.resimulate()),
  ];
}
