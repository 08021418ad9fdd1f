import {
  EASINGS,
  MAX_FRAMES,
  ORDERS,
  type Animate,
  type SequenceView,
  type Trigger,
} from '#shared/api/sequences.ts';
import { id, integer, number, quotedText, restOfLine, suggesting, time } from '#shared/commands/arguments.ts';
import type { ArgumentType, Syntax } from '#shared/commands/syntax.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import { AXIS_NAMES, translate } from '#shared/geometry.ts';
import { block, position } from '../../project/console/arguments.ts';
import { box, offset, point } from '../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';
import type { Workspace } from '../../project/workspace.ts';
import { setFromBeginning, type Setting } from '../debugger/timeline/sequence-edits.ts';
import { listSequences } from './tables.ts';

const sequenceName = suggesting<string, CommandSource>(quotedText, (_typed, { level }) =>
  listSequences(level.world).map(({ name }) => name),
);
const count = integer({ min: 1, max: MAX_FRAMES });
const ticks: ArgumentType<number> = time({ min: 1 });

interface Timed {
  readonly sequence: string;
  readonly name: string;
  readonly delay: number;
  readonly interval?: number;
  readonly reverse?: string;
}

export function sequenceCommands(workspace: Workspace, list: () => SequenceView[]): WorldCommand[] {
  const { operations } = workspace;

  /** Typed, it holds for the whole sequence, as in the panel. In a function or a schedule, it holds from then on. */
  function set({ level, permission, perform }: CommandSource, sequence: string, setting: Setting): unknown {
    const operation = operations.parse({ kind: 'setSequence', sequence, ...setting });
    if (permission !== 'console') return perform(level, operation);
    setFromBeginning(workspace, level, sequence, setting);
    return 1;
  }

  function step<Args extends Timed>(
    form: Syntax<CommandSource, Args>,
    description: string,
    animationOf: (args: Args) => Animate['animation'],
  ): WorldCommand {
    return form.runs(description, (args, { level, perform }) => {
      const { sequence, name, delay, interval: every } = args;
      const reverse = args.reverse !== undefined;
      const animation = animationOf(args);
      return perform(
        level,
        operations.parse({ kind: 'animate', animation, delay, every, reverse, name, sequence }),
      );
    });
  }
  function trigger<Args extends { readonly sequence: string }>(
    form: Syntax<CommandSource, Args>,
    description: string,
    triggerOf: (args: Args) => Trigger,
  ): WorldCommand {
    return form.runs(description, (args, source) => set(source, args.sequence, { trigger: triggerOf(args) }));
  }

  const root = command('sequence');
  const add = root.literal('add').argument('sequence', sequenceName).argument('name', quotedText);
  const once = add.literal('in').argument('delay', ticks);
  const played = once.literal('every').argument('interval', ticks).optionalChoice('reverse', ['reverse']);
  const on = root.literal('trigger').argument('sequence', sequenceName);
  const loop = root.literal('loop').argument('sequence', sequenceName);

  return [
    step(
      played
        .literal('slide')
        .argument('box', box)
        .choice('direction', DIRECTION_NAMES)
        .argument('distance', count),
      'Slides blocks, putting back what they pass over',
      ({ box, direction, distance }) => ({ type: 'slide', region: [box], direction, distance }),
    ),
    step(
      played
        .choice('type', ['reveal', 'remove'])
        .argument('box', box)
        .choice('order', ORDERS)
        .optional('frames', count),
      'Reveals or removes blocks by layer, by ring or at random',
      ({ type, box, order, frames }) => ({ type, region: [box], order, frames }),
    ),
    step(
      played
        .literal('flipbook')
        .argument('box', box)
        .argument('pages', count)
        .argument('gap', offset)
        .argument('pos', position),
      'Shows a row of boxes in turn at one place',
      ({ box, pages, gap, pos }) => ({
        type: 'flipbook',
        pages: Array.from({ length: pages }, (_, page) => ({
          box: translate(
            box,
            mapPos(gap, (each) => each * page),
          ),
        })),
        pos,
      }),
    ),
    step(
      played.literal('blink').argument('box', box).argument('times', count).optional('block', block),
      'Switches blocks on and off',
      ({ box, times, block }) => ({ type: 'blink', region: [box], times, block }),
    ),
    step(
      played.literal('blink').argument('box', box).literal('forever').optional('block', block),
      'Switches blocks on and off until the sequence is stopped',
      ({ box, block }) => ({ type: 'blink', region: [box], block }),
    ),
    step(
      played.literal('toggle').argument('box', box).optionalChoice('order', ORDERS).optional('block', block),
      'Switches blocks once',
      ({ box, order, block }) => ({ type: 'toggle', region: [box], order, block }),
    ),
    step(
      played
        .literal('glide')
        .argument('box', box)
        .argument('frames', count)
        .argument('offset', offset)
        .argument('turn', number())
        .argument('scale', number({ min: 0 }))
        .optionalChoice('easing', EASINGS)
        .optionalChoice('axis', AXIS_NAMES)
        .optional('pivot', point),
      'Moves, turns and scales blocks smoothly, as display entities',
      ({ box, frames, offset, turn, scale, easing, axis, pivot }) => ({
        type: 'glide',
        region: [box],
        frames,
        offset,
        turn,
        scale,
        easing,
        axis,
        pivot,
      }),
    ),
    step(
      once.literal('sound').argument('sound', id).argument('pos', point),
      'Plays a sound',
      ({ sound, pos }) => ({ type: 'sound', sound, pos }),
    ),
    step(
      once.literal('particles').argument('particle', id).argument('pos', point),
      'Shows particles',
      ({ particle, pos }) => ({ type: 'particles', particle, pos }),
    ),
    step(
      once.choice('type', ['title', 'chat']).argument('text', restOfLine),
      'Shows a title or a line of chat',
      ({ type, text }) => ({ type, text }),
    ),
    step(
      once.literal('camera').argument('position', point).literal('facing').argument('target', point),
      "Moves every window's camera",
      ({ position, target }) => ({ type: 'camera', position, target }),
    ),
    step(
      once.literal('run').argument('command', restOfLine),
      "Runs one of the game's commands",
      ({ command }) => ({ type: 'command', command }),
    ),

    trigger(
      on.choice('type', ['none', 'load']),
      'Has no trigger start a sequence, or the loading of the packs',
      ({ type }) => ({ type }),
    ),
    trigger(
      on.literal('block').argument('pos', position),
      'Has a button or a plate start a sequence',
      ({ pos }) => ({ type: 'block', pos }),
    ),
    trigger(
      on.literal('enter').argument('box', box),
      'Starts a sequence when a player enters a box',
      ({ box }) => ({ type: 'enter', box }),
    ),
    trigger(
      on.literal('function').argument('id', id),
      'Makes a function that starts a sequence',
      ({ id }) => ({ type: 'function', id }),
    ),
    loop
      .literal('after')
      .argument('pause', ticks)
      .runs('Starts a sequence again, this long after its end', ({ sequence, pause }, source) =>
        set(source, sequence, { loop: pause }),
      ),
    loop
      .literal('off')
      .runs('Has a sequence play only once', ({ sequence }, source) => set(source, sequence, { loop: null })),
    root
      .choice('verb', ['start', 'stop', 'reset', 'remove'])
      .argument('sequence', sequenceName)
      .runs(
        'Plays a sequence from its start, stops it, puts its scene back, or forgets it',
        ({ verb, sequence }, { level, perform }) => perform(level, { kind: 'sequence', sequence, verb }),
      ),
    root.literal('list').runs('Lists the sequences and their steps', list),
  ];
}
