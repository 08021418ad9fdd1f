import { MAX_PRESS_TICKS } from '#shared/api/simulation.ts';
import { integer, time } from '#shared/commands/arguments.ts';
import { boxBetween, type Pos } from '#shared/geometry.ts';
import { column, position } from '../../project/console/arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';

const press = command('press')
  .argument('pos', position)
  .optional('power', integer({ min: 1, max: 15 }));
const forceload = command('forceload');

function runPress(
  { pos, power, time }: { pos: Pos; power?: number; time?: number },
  source: CommandSource,
): unknown {
  return source.perform(source.level, { kind: 'press', pos, power, ticks: time });
}

export const simulationCommands: WorldCommand[] = [
  command('use')
    .argument('pos', position)
    .runs('Right-clicks a block', ({ pos }, { level, perform }) => perform(level, { kind: 'use', pos })),
  press.runs('Sets off a pressure plate, target, tripwire or detector rail', runPress),
  press
    .literal('for')
    .argument('time', time({ min: 1, max: MAX_PRESS_TICKS }))
    .runs('Holds one down for a while', runPress),

  forceload
    .literal('add')
    .argument('from', column)
    .optional('to', column)
    .runs(
      'Forces chunks to stay loaded, and gives how many imported ones woke',
      ({ from, to = from }, { level, perform }) =>
        perform(level, {
          kind: 'forceload',
          box: boxBetween([from[0], 0, from[1]], [to[0], 0, to[1]]),
          force: true,
        }),
    ),
  // Data packs and command blocks tidy up with these, so they must not be errors.
  ...[
    forceload.literal('remove').argument('from', column).optional('to', column),
    forceload.literal('remove').literal('all'),
  ].map((form) =>
    form.runs('Stops forcing chunks, and gives 0. One that has woken stays awake.', (_, source) => {
      const { level, line: text, placedAt } = source;
      source.perform(level, { kind: 'game', text, origin: placedAt, mustSucceed: false });
      return 0;
    }),
  ),
];
