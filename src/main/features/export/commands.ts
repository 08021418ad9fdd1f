import type { Params } from '#shared/api/contract.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { EXPORT_FORMATS, type ExportReport } from '#shared/api/files.ts';
import { integer } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import type { Syntax } from '#shared/commands/syntax.ts';
import { boxBetween, type Pos } from '#shared/geometry.ts';
import { position } from '../../project/console/arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';

interface Args {
  readonly path: string;
  readonly format?: (typeof FORMATS)[number];
  readonly tick?: number;
  readonly from?: Pos;
  readonly to?: Pos;
  readonly force?: string;
}

const WORLD_AND_PACK = 'world+datapack';
const FORMATS = [...EXPORT_FORMATS, WORLD_AND_PACK] as const;

/** `export PATH [FORMAT] [at TICK] [box FROM TO] [force]` */
export function exportCommands(
  run: (params: Params<'files.export'>) => Promise<ExportReport>,
): WorldCommand[] {
  const start = command('export')
    .requires('console')
    .argument('path', pathText)
    .optionalChoice('format', FORMATS);
  const timed: Syntax<CommandSource, Args>[] = [
    start,
    start.literal('at').argument('tick', integer({ min: 0, max: MAX_TICK })),
  ];
  const forms: Syntax<CommandSource, Args>[] = timed.flatMap((form) => [
    form,
    form.literal('box').argument('from', position).argument('to', position),
  ]);
  return forms.map((form) =>
    form
      .optionalChoice('force', ['force'])
      .runs('Writes a world, a schematic or a data pack', (args, { level }) =>
        run({
          target: args.path,
          format: args.format === WORLD_AND_PACK ? 'world' : args.format,
          withPack: args.format === WORLD_AND_PACK,
          at: args.tick,
          box: args.from && args.to && boxBetween(args.from, args.to),
          dimension: level.id,
          force: args.force !== undefined,
        }),
      ),
  );
}
