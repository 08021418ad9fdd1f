// Commands that edit many blocks. Those that take a box work on the selection if it is left out.
import type { Operation } from '#shared/api/operations.ts';
import { integer } from '#shared/commands/arguments.ts';
import type { Syntax } from '#shared/commands/syntax.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import {
  MAX_BRUSH_HEIGHT,
  MAX_BRUSH_RADIUS,
  MAX_SHELL_THICKNESS,
  MAX_STACK_COUNT,
} from '#shared/editing/limits.ts';
import type { Box, Region } from '#shared/geometry.ts';
import { position, state } from '../../../project/console/arguments.ts';
import { box, mask, offset, pattern } from '../../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../../project/console/source.ts';
import { ONLY_AIR } from './blocks.ts';
import { selectedBy, type Selections } from './selections.ts';
import { sized } from './sized.ts';

type Start<Args = object> = Syntax<CommandSource, Args>;

interface Painted {
  readonly pattern: string;
  readonly filter?: string;
  readonly keep?: string;
  readonly strict?: string;
}

export const radius = integer({ min: 0, max: MAX_BRUSH_RADIUS });
const STRICT = ['strict'] as const;

/** `PATTERN [keep|replace]` and `PATTERN replace MASK`. */
function withPattern<Args>(start: Start<Args>): Start<Args & Painted>[] {
  const painted = start.argument('pattern', pattern);
  return [
    painted.optionalChoice('keep', ['keep', 'replace']),
    painted.literal('replace').argument('filter', mask),
  ];
}

export function patternFields({ pattern, filter, keep, strict }: Painted): {
  pattern: string;
  mask?: string;
  updates: boolean;
} {
  return { pattern, mask: keep === 'keep' ? ONLY_AIR : filter, updates: !strict };
}

function brushCommand<Args>(
  start: Start<Args>,
  description: string,
  build: (args: Args & Painted) => Operation,
): WorldCommand[] {
  return withPattern(start).map((form) =>
    form
      .optionalChoice('strict', STRICT)
      .runs(description, (args, { level, perform }) => perform(level, build(args))),
  );
}

export function shapeCommands(selections: Selections): WorldCommand[] {
  /** The selection is no part of the world, so stored commands must give a box. */
  const onRegion = (name: string): Start<{ readonly box?: Box }>[] => [
    command(name).argument('box', box),
    command(name).requires('console'),
  ];
  const performing =
    <Args extends { readonly box?: Box }>(build: (region: Region, args: Args) => Operation) =>
    (args: Args, source: CommandSource): unknown => {
      const { level, region } = args.box
        ? { level: source.level, region: [args.box] }
        : selectedBy(source, selections);
      return source.perform(level, build(region, args));
    };

  return [
    ...onRegion('fill')
      .flatMap(withPattern)
      .map((form) =>
        form
          .optionalChoice('mode', ['destroy', 'hollow', 'outline', 'walls'])
          .optionalChoice('strict', STRICT)
          .runs(
            'Fills a box with a block or a pattern',
            performing((region, args) => ({
              kind: 'fill',
              region,
              shell: args.mode === 'destroy' ? undefined : args.mode,
              ...patternFields(args),
            })),
          ),
      ),
    ...onRegion('walls').map((start) =>
      start
        .argument('pattern', pattern)
        .optionalChoice('strict', STRICT)
        .runs(
          'Builds the four sides of a box',
          performing((region, args) => ({ kind: 'fill', region, shell: 'walls', ...patternFields(args) })),
        ),
    ),
    ...onRegion('replace').map((start) =>
      start
        .argument('filter', mask)
        .argument('pattern', pattern)
        .optionalChoice('strict', STRICT)
        .runs(
          'Fills the blocks of a box that match',
          performing((region, args) => ({ kind: 'fill', region, ...patternFields(args) })),
        ),
    ),
    ...onRegion('hollow').map((start) =>
      start
        .optional('thickness', integer({ min: 1, max: MAX_SHELL_THICKNESS }))
        .optionalChoice('strict', STRICT)
        .runs(
          'Empties what stands in a box, but for a shell',
          performing((region, { thickness = 1, strict }) => ({
            kind: 'hollow',
            region,
            thickness,
            updates: !strict,
          })),
        ),
    ),
    ...onRegion('swap').map((start) =>
      start
        .argument('first', state)
        .argument('second', state)
        .optionalChoice('strict', STRICT)
        .runs(
          'Turns each of two blocks into the other',
          performing((region, { first, second, strict }) => ({
            kind: 'swap',
            region,
            first,
            second,
            updates: !strict,
          })),
        ),
    ),
    ...onRegion('delete').map((start) =>
      start.optionalChoice('strict', STRICT).runs(
        'Removes the blocks and entities in a box',
        performing((region, { strict }) => ({ kind: 'delete', region, updates: !strict })),
      ),
    ),
    ...onRegion('move').map((start) =>
      start
        .literal('by')
        .argument('offset', offset)
        .optionalChoice('masked', ['masked'])
        .optionalChoice('biomes', ['biomes'])
        .optionalChoice('loud', ['loud'])
        .runs(
          'Moves all that is in a box',
          performing((region, { offset, masked, biomes, loud }) => ({
            kind: 'move',
            region,
            offset,
            mask: masked && EXISTING,
            ...(biomes && { biomes: true }),
            updates: Boolean(loud),
          })),
        ),
    ),
    ...onRegion('stack').map((start) =>
      start
        .argument('count', integer({ min: 1, max: MAX_STACK_COUNT }))
        .literal('by')
        .argument('offset', offset)
        .optionalChoice('masked', ['masked'])
        .optionalChoice('biomes', ['biomes'])
        .optionalChoice('loud', ['loud'])
        .runs(
          'Repeats all that is in a box',
          performing((region, { count, offset, masked, biomes, loud }) => ({
            kind: 'stack',
            region,
            count,
            offset,
            mask: masked && EXISTING,
            ...(biomes && { biomes: true }),
            updates: Boolean(loud),
          })),
        ),
    ),

    ...brushCommand(
      command('sphere').argument('centre', position).argument('radius', radius),
      'Paints a sphere',
      (args) => ({ kind: 'brush', points: [args.centre], radius: args.radius, ...patternFields(args) }),
    ),
    ...brushCommand(
      command('cylinder')
        .argument('base', position)
        .argument('radius', radius)
        .argument('height', integer({ min: 1, max: MAX_BRUSH_HEIGHT })),
      'Paints an upright cylinder',
      (args) => ({
        kind: 'brush',
        points: [args.base],
        radius: args.radius,
        height: args.height,
        ...patternFields(args),
      }),
    ),
    ...brushCommand(
      command('line').argument('from', position).argument('to', position).argument('radius', radius),
      'Paints a line',
      (args) => ({ kind: 'line', from: args.from, to: args.to, radius: args.radius, ...patternFields(args) }),
    ),
  ].map(sized);
}
