import { FLAT_OUT } from '#shared/api/core.ts';
import { number } from '#shared/commands/arguments.ts';
import { UserError } from '#shared/errors.ts';
import type { Clock } from '../../../project/clock.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';
import { ticks } from '../arguments.ts';

export function playCommands(clock: Clock): WorldCommand[] {
  const tick = command('tick').requires('console');
  return [
    tick.literal('play', 'unfreeze').runs('Plays in real time', () => clock.play()),
    tick.literal('pause', 'freeze').runs('Stops playing', () => clock.pause()),
    tick
      .literal('rate')
      .argument('rate', number({ min: -FLAT_OUT, max: FLAT_OUT }))
      .runs('Sets the ticks a second of play. Below 0 is backwards.', ({ rate }) => {
        if (rate === 0) throw new UserError('The rate must not be 0. Use "tick pause" to stop.');
        return (clock.rate = rate);
      }),
    tick
      .literal('loop')
      .argument('from', ticks)
      .argument('to', ticks)
      .runs('Has play go round a range of ticks', ({ from, to }) => {
        clock.loop = { from, to };
      }),
    tick
      .literal('loop')
      .literal('off')
      .runs('Stops looping', () => void (clock.loop = null)),
  ];
}
