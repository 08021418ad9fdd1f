import type { Turn } from '#shared/api/editing-operations.ts';
import type { Clip } from '#shared/clip.ts';
import { SYMMETRIES } from '#shared/editing/symmetries.ts';
import { add, boxBetween, subtract, type Pos } from '#shared/geometry.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import { clipBox } from '../../../engine/edits/clips.ts';
import { Stamp } from '../../../engine/edits/stamp.ts';
import { turnClip } from '../../../engine/edits/turn-clip.ts';
import { placeClip, placingOrder } from '../../blocks/place-clip.ts';
import type { Game } from '../../game.ts';
import { Failure, LoggedFailure } from '../../runtime/outcome.ts';
import { legacyRandom } from '../../server/legacy-random.ts';
import type { Linkers } from '../linker.ts';
import { asEdit, loadedPos } from './places.ts';

type Args = ArgsOf<'place.template'>;

const TURNS: Record<Args['mirror'] | Args['rotation'], readonly Turn[]> = {
  none: [],
  left_right: ['flip z'],
  front_back: ['flip x'],
  clockwise_90: ['rotate 90'],
  180: ['rotate 180'],
  counterclockwise_90: ['rotate 270'],
};

interface Template {
  readonly size: Pos;
  readonly clip: Clip;
  /** Where the turned clip's corner is, from the block that it turns about. */
  readonly corner: Pos;
  /** The turned clip's blocks, in the order of the unturned one's. */
  readonly order: readonly Pos[];
}

/** The game mirrors first, and then rotates. */
function turned(original: Clip, { mirror, rotation }: Args, { world }: Game): Template {
  const turns = [...TURNS[mirror], ...TURNS[rotation]];
  const turn = (pos: Pos): Pos => turns.reduce((each, name) => SYMMETRIES[name].vector(each), pos);
  const corner = boxBetween([0, 0, 0], turn(clipBox(original).max)).min;
  return {
    size: original.size,
    clip: turns.reduce((clip, name) => turnClip(clip, name, world.catalog, world.reportProgress), original),
    corner,
    order: placingOrder(world, original).map((pos) => subtract(turn(pos), corner)),
  };
}

export const templateCommands: Linkers = {
  'place.template'(args, game) {
    const { template: id, integrity, seed, strict } = args;
    const { world, packs, chunks } = game;
    let template: Template | undefined;

    return asEdit((source) => {
      const { level } = source;
      const pos = loadedPos(args.pos, source, game);
      if (pos instanceof Failure) return pos;
      const original = packs.structure(id);
      if (!original) {
        const jarOnly = id.startsWith('minecraft:') && !packs.resources.hasGameFiles('structure');
        return new LoggedFailure(
          'error',
          `There is no template ${id}${jarOnly ? ". The game's own need its jar." : ''}`,
        );
      }
      template ??= turned(original, args, game);
      // The game checks the chunks of the template as it lies unturned.
      const unloaded = chunks.unloadedBetween(level, pos, add(pos, template.size));
      if (unloaded) return unloaded;

      const roll = integrity < 1 ? legacyRandom(BigInt(seed || world.random.uint32())).float : undefined;
      const order = roll ? template.order.filter(() => roll() <= integrity) : template.order;
      const stamp = new Stamp(level, template.clip, add(pos, template.corner));
      world.events.permitEdit('place', level, stamp.bounds);
      placeClip(level, template.clip, stamp.bounds.min, strict ? 'strict' : 'command', order);
      stamp.addEntities();
      return 1;
    });
  },
};
