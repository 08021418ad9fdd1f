import { AIR } from '#shared/blocks/states.ts';
import { shellBoxes } from '#shared/editing/shapes.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import { EMPTY, solid, type Painter } from '../../../engine/edits/paint.ts';
import { positionsIn } from '../../../engine/edits/patches.ts';
import { setBlock, setShapedBlock } from '../../../engine/edits/single.ts';
import { isAir } from '../../../engine/edits/survey.ts';
import { paintBoxes } from '../../../engine/edits/write.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { Game } from '../../game.ts';
import { countOr, Failure } from '../../runtime/outcome.ts';
import type { Linkers } from '../linker.ts';
import { BlockToPlace } from './block-input.ts';
import { linkBlockPredicate, type BlockFilter } from './block-predicate.ts';
import { destroyBlock } from './destroy.ts';
import { asEdit, loadedBox, loadedPos, tooLarge } from './places.ts';

const NOT_SET = new Failure('The block could not be set');
const NOT_FILLED = new Failure('No blocks were filled');

type Mode = ArgsOf<'fill'>['mode'];

const ONLY_AIR: BlockFilter = (level, x, y, z) => isAir(level, level.get(x, y, z));

function setOne(level: Level, pos: Pos, block: BlockToPlace, strict: boolean): boolean {
  block.prepare(level, pos);
  const given = block.at(level, pos);
  // Before 1.21.5, a block that is there already is not given its data.
  const data = block.rewritesData || level.get(...pos) !== block.state ? given : { state: block.state };
  return (strict ? setBlock(level, pos, data, false) : setShapedBlock(level, pos, data, block.shape)) > 0;
}

function isInside({ min, max }: Box, ...pos: Pos): boolean {
  return pos.every((at, axis) => at > min[axis] && at < max[axis]);
}

function fill(
  level: Level,
  box: Box,
  block: BlockToPlace,
  mode: Mode,
  test: BlockFilter | undefined,
  game: Game,
): number {
  const { events, reportProgress } = level.world;
  events.permitEdit(block.state === AIR ? 'break' : 'place', level, box);
  if (mode === 'destroy') {
    let changed = 0;
    for (const pos of positionsIn([box], reportProgress)) {
      if (test && !test(level, ...pos)) continue;
      const destroyed = destroyBlock(level, pos, game);
      if (setOne(level, pos, block, false) || destroyed) changed++;
    }
    return changed;
  }

  const plain = block.at(level, box.min);
  const paint: Painter = (x, y, z, before) => {
    if (test && !test(level, x, y, z)) return undefined;
    if (mode === 'hollow' && isInside(box, x, y, z)) return EMPTY;
    return before === block.state && !block.rewritesData ? undefined : plain;
  };
  const isSolid = !test && mode !== 'hollow' && !plain.nbt;
  const boxes = mode === 'outline' ? shellBoxes([box], 'outline') : [box];
  return paintBoxes(level, boxes, isSolid ? solid(plain) : paint, mode !== 'strict', block.shape);
}

export const fillCommands: Linkers = {
  setblock({ pos: coordinates, block: input, mode }, game) {
    const block = new BlockToPlace(input, game);
    return asEdit((source) => {
      const { level } = source;
      const pos = loadedPos(coordinates, source, game);
      if (pos instanceof Failure) return pos;
      if (mode === 'keep' && !ONLY_AIR(level, ...pos)) return NOT_SET;
      if (mode === 'destroy') {
        destroyBlock(level, pos, game);
        if (isAir(level, block.state) && ONLY_AIR(level, ...pos)) return 1;
      }
      return setOne(level, pos, block, mode === 'strict') ? 1 : NOT_SET;
    });
  },

  fill(args, game) {
    const { filter, mode } = args;
    const block = new BlockToPlace(args.block, game);
    const test = mode === 'keep' ? ONLY_AIR : filter && linkBlockPredicate(filter, game);
    if (test instanceof Failure) return () => test;
    return asEdit((source) => {
      const box = loadedBox(args, source, game);
      if (box instanceof Failure) return box;
      const refused = tooLarge(box, game.rules.number('max_block_modifications'));
      return refused ?? countOr(fill(source.level, box, block, mode, test, game), NOT_FILLED);
    });
  },
};
