import type { Turn } from '#shared/api/editing-operations.ts';
import type { Clip } from '#shared/clip.ts';
import { word } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { cellsIn } from '#shared/editing/region.ts';
import { volumeOf } from '#shared/geometry.ts';
import { clipBox } from '../../../engine/edits/clips.ts';
import { copyRegion } from '../../../engine/edits/copy.ts';
import { position } from '../../../project/console/arguments.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';
import { selectedBy, type Selections } from './selections.ts';

interface ClipServices {
  readonly selections: Selections;
  readonly clipboard: {
    /** Throws if it is empty. */
    readonly clip: Clip;
    /** Both return the number of cells that it then holds. */
    put(clip: Clip): number;
    turn(turn: Turn): number;
    takeShared(): Clip | undefined;
  };
  read(path: string): Clip;
  /** Stores a clip in the project, and returns its digest. */
  attach(clip: Clip): string;
}

export function clipboardCommands({ selections, clipboard, read, attach }: ClipServices): WorldCommand[] {
  const pasteForms = [
    command('paste').requires('console'),
    command('paste').literal('clip').argument('digest', word),
  ].map((start) =>
    start
      .argument('pos', position)
      .optionalChoice('masked', ['masked'])
      .optionalChoice('biomes', ['biomes'])
      .optionalChoice('loud', ['loud']),
  );

  return [
    command('copy')
      .requires('console')
      .runs('Copies the selection', (_, source) => {
        const { level, region } = selectedBy(source, selections);
        clipboard.put(copyRegion(level, region));
        return cellsIn(region);
      }),
    command('cut')
      .optionalChoice('strict', ['strict'])
      .requires('console')
      .runs('Copies the selection and deletes it', ({ strict }, source) => {
        const { level, region } = selectedBy(source, selections);
        const clip = copyRegion(level, region);
        const changed = source.perform(level, { kind: 'delete', region, updates: !strict });
        clipboard.put(clip);
        return changed;
      }),
    command('rotate')
      .choice('degrees', ['90', '180', '270'])
      .requires('console')
      .runs('Turns the clipboard clockwise, as seen from above', ({ degrees }) =>
        clipboard.turn(`rotate ${degrees}`),
      ),
    command('flip')
      .choice('axis', ['x', 'y', 'z'])
      .requires('console')
      .runs('Mirrors the clipboard: x swaps east and west', ({ axis }) => clipboard.turn(`flip ${axis}`)),
    ...pasteForms.map((form) =>
      form.runs(
        "Puts the clipboard's minimum corner there, with no block updates",
        (args, { level, perform }) =>
          perform(level, {
            kind: 'paste',
            clip: 'digest' in args ? String(args.digest) : attach(clipboard.clip),
            pos: args.pos,
            mask: args.masked && EXISTING,
            ...(args.biomes && { biomes: true }),
            updates: Boolean(args.loud),
          }),
      ),
    ),
    command('clipboard')
      .literal('load')
      .argument('path', pathText)
      .requires('console')
      .runs('Puts a schematic on the clipboard', ({ path }) => clipboard.put(read(path))),
    command('clipboard')
      .literal('take')
      .requires('console')
      .runs('Takes up what was last copied in any project', () =>
        volumeOf(clipBox(clipboard.takeShared() ?? clipboard.clip)),
      ),
    command('clipboard')
      .literal('attach')
      .requires('console')
      .runs('Stores the clipboard in the project, and gives its digest for "paste clip"', () =>
        attach(clipboard.clip),
      ),

    command('place')
      .literal('file')
      .argument('path', pathText)
      .argument('pos', position)
      .optionalChoice('mode', ['paste', 'paste-known-shape', 'loaded'])
      .requires('console')
      .runs(
        "Puts a schematic's minimum corner there",
        ({ path, pos, mode = 'loaded' }, { level, perform }) => {
          const clip = attach(read(path));
          if (mode === 'loaded') return perform(level, { kind: 'paste', clip, pos, updates: false });
          return perform(level, {
            kind: 'placeStructure',
            clip,
            pos,
            knownShape: mode === 'paste-known-shape',
          });
        },
      ),
  ];
}
