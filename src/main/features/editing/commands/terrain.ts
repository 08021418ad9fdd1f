import type { OperationOf } from '#shared/api/operations.ts';
import { integer } from '#shared/commands/arguments.ts';
import { MAX_TERRAIN_AMOUNT } from '#shared/editing/limits.ts';
import type { Pos } from '#shared/geometry.ts';
import { position } from '../../../project/console/arguments.ts';
import { mask, pattern } from '../../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../../project/console/source.ts';
import { patternFields, radius } from './shapes.ts';

interface Sculpted {
  readonly centre: Pos;
  readonly radius: number;
  readonly height?: number;
  readonly passes?: number;
  readonly loud?: string;
}

const amount = integer({ min: 1, max: MAX_TERRAIN_AMOUNT });
const LOUD = ['loud'] as const;

const dab = (mode: string) =>
  command('terrain').literal(mode).argument('centre', position).argument('radius', radius);

const paint = dab('paint').argument('depth', amount).argument('pattern', pattern);

const sculpt =
  (mode: OperationOf<'sculpt'>['mode']) =>
  (args: Sculpted, { level, perform }: CommandSource): unknown =>
    perform(level, {
      kind: 'sculpt',
      mode,
      points: [args.centre],
      radius: args.radius,
      amount: args.height ?? args.passes ?? 1,
      updates: Boolean(args.loud),
    });

export const terrainCommands: WorldCommand[] = [
  dab('raise')
    .argument('height', amount)
    .optionalChoice('loud', LOUD)
    .runs('Raises the ground into a mound', sculpt('raise')),
  dab('lower')
    .argument('height', amount)
    .optionalChoice('loud', LOUD)
    .runs('Lowers the ground into a hollow', sculpt('lower')),
  dab('smooth')
    .argument('passes', amount)
    .optionalChoice('loud', LOUD)
    .runs('Evens out the ground', sculpt('smooth')),
  dab('flatten')
    .optionalChoice('loud', LOUD)
    .runs('Levels the ground with the centre, or with the ground under it', sculpt('flatten')),
  // It paints only ground, so the `keep` of other brushes would leave nothing to paint.
  ...[paint, paint.literal('replace').argument('filter', mask)].map((form) =>
    form
      .optionalChoice('strict', ['strict'])
      .runs('Paints the top layers of the ground', (args, { level, perform }) =>
        perform(level, {
          kind: 'paintGround',
          points: [args.centre],
          radius: args.radius,
          depth: args.depth,
          ...patternFields(args),
        }),
      ),
  ),
];
