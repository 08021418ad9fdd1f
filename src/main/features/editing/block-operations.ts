import type { Laid } from '#shared/api/editing-operations.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { parseMask, parsePattern, typedProperties } from '#shared/editing/block-syntax.ts';
import { MAX_STRUCTURE_BLOCKS } from '#shared/editing/limits.ts';
import { impliedProperties } from '#shared/editing/placement.ts';
import { cellBox, cellsIn } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { checkEditable, checkInside, checkLimit } from '../../engine/edits/guards.ts';
import { maskIn } from '../../engine/edits/masks.ts';
import type { BlockWithData } from '../../engine/edits/paint.ts';
import { beginPaste, clone, move, paste, stack } from '../../engine/edits/paste.ts';
import { applyShapeEdit, deleteRegion } from '../../engine/edits/shape-edits.ts';
import {
  breakBlock,
  parseBlock,
  placeBlock,
  setBlock,
  setBlockData,
  setShapedBlock,
} from '../../engine/edits/single.ts';
import { Stamp } from '../../engine/edits/stamp.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Level } from '../../engine/world/level.ts';
import { placeClip } from '../../game/blocks/place-clip.ts';
import { isHeld, shapingAllBut } from '../../game/blocks/shapes.ts';
import type { Game } from '../../game/game.ts';
import { checkVersionHasBiomes, pasteKnownBiomes } from './biomes.ts';
import type { StoredClips } from './clips.ts';
import { brushLabel, cornersOf, fillLabel, replacing, terrainLabel, words, andMore } from './labels.ts';
import { refuseTooManyRows } from './row-forecast.ts';

type OneBlock = 'setblock' | 'place' | 'lay' | 'break' | 'setBlockData';
type Shapes = 'fill' | 'brush' | 'line' | 'sculpt' | 'paintGround' | 'hollow' | 'swap' | 'delete';
type Copies = 'clone' | 'move' | 'stack' | 'paste' | 'placeStructure';

/** The fields that can be wrong whatever the world holds. */
interface Checked {
  readonly pos?: Pos;
  readonly region?: Region;
  readonly block?: string;
  readonly pattern?: string;
  readonly mask?: string;
  readonly nbt?: string;
}

function check(level: Level, { pos, region, block, pattern, mask, nbt }: Checked): void {
  const { world } = level;
  if (pos) checkInside(level, cellBox(pos));
  if (region) checkEditable(level, region);
  if (block !== undefined) parseBlock(world, block);
  if (pattern !== undefined) parsePattern(pattern, world.catalog);
  if (mask !== undefined) parseMask(mask, world.catalog);
  if (nbt !== undefined) parseSnbtCompound(nbt);
}

/** Waterlogged in water, paired if it is a chest, and so on, unless its text says otherwise. */
function fromHand(level: Level, pos: Pos, text: string): BlockWithData {
  const { states } = level.world;
  const { state, nbt } = parseBlock(level.world, text);
  const implied = impliedProperties(states.get(state).text, pos, (at) => states.get(level.get(...at)).text);
  return { state: states.with(state, { ...implied, ...typedProperties(text) }), nbt };
}

function lay(level: Level, { blocks, updates }: OperationOf<'lay'>): Laid {
  const { behaviours } = level.world.mechanics;
  const laid = { changed: 0, unsupported: 0 };
  for (const { pos, block: text } of blocks) {
    checkInside(level, cellBox(pos));
    const block = updates ? fromHand(level, pos, text) : parseBlock(level.world, text);
    if (updates && !isHeld(level.at(...pos), behaviours.block(block.state))) laid.unsupported++;
    else laid.changed += placeBlock(level, pos, block, updates);
  }
  return laid;
}

export const oneBlockOperations: OperationRunners<OneBlock> = {
  setblock: {
    check,
    run(level, { pos, block, mask, updates }) {
      const parsed = parseBlock(level.world, block);
      if (mask !== undefined && !maskIn(level, mask)(...pos, level.get(...pos))) return 0;
      return updates
        ? setShapedBlock(level, pos, parsed, shapingAllBut(typedProperties(block)))
        : setBlock(level, pos, parsed, false);
    },
    describe: ({ pos, block, mask }) => words('setblock', pos, block, mask && 'keep'),
  },
  place: {
    check,
    run: (level, { pos, block, updates }) =>
      placeBlock(level, pos, updates ? fromHand(level, pos, block) : parseBlock(level.world, block), updates),
    describe: ({ pos, block }) => words('place block', pos, block),
  },
  lay: {
    check: (level, { blocks }) => blocks.forEach((each) => check(level, each)),
    run: lay,
    describe: ({ blocks }) => words('place block', blocks[0].pos, blocks[0].block, andMore(blocks)),
  },
  break: {
    check,
    run: (level, { pos, updates }) => breakBlock(level, pos, updates),
    describe: ({ pos }) => words('break', pos),
  },
  setBlockData: {
    check,
    run: (level, { pos, nbt, merge = false, updates }) =>
      setBlockData(level, pos, parseSnbtCompound(nbt), merge, updates),
    describe: ({ pos, nbt, merge }) => words('data', merge ? 'merge' : 'set', 'block', pos, nbt),
  },
};

function paintShape(level: Level, operation: OperationOf<'fill' | 'brush' | 'line'>): number {
  refuseTooManyRows(level, operation);
  return applyShapeEdit(level, operation);
}

export const shapeOperations: OperationRunners<Shapes> = {
  fill: { check, run: paintShape, describe: fillLabel },
  brush: { check, run: paintShape, describe: brushLabel },
  line: {
    check,
    run: paintShape,
    describe: ({ from, to, radius, pattern, mask }) =>
      words('line', from, to, radius, pattern, replacing(mask)),
  },
  sculpt: { run: applyShapeEdit, describe: terrainLabel },
  paintGround: { check, run: applyShapeEdit, describe: terrainLabel },
  hollow: {
    check,
    run: applyShapeEdit,
    describe: ({ region, thickness }) => words('hollow', cornersOf(region), thickness),
  },
  swap: {
    check(level, { region, first, second }) {
      for (const block of [first, second]) check(level, { region, block });
    },
    run: applyShapeEdit,
    describe: ({ region, first, second }) => words('swap', cornersOf(region), first, second),
  },
  delete: {
    check,
    run: (level, { region, updates }) => deleteRegion(level, region, updates),
    describe: ({ region }) => words('delete', cornersOf(region)),
  },
};

export function copyOperations(clips: StoredClips, game: Game): OperationRunners<Copies> {
  const checkFits = (level: Level, { clip, pos, mask }: { clip: string; pos: Pos; mask?: string }): void =>
    new Stamp(level, clips.read(clip), pos, mask).checkFits();
  function checkCopy(level: Level, operation: OperationOf<'move' | 'stack'>): void {
    if (operation.biomes) checkVersionHasBiomes(game.version);
    check(level, operation);
  }
  return {
    clone: { check, run: clone, describe: ({ box, to }) => words('clone', cornersOf([box]), to) },
    move: {
      check: checkCopy,
      run(level, operation) {
        checkCopy(level, operation);
        return move(level, operation);
      },
      describe: ({ region, offset, turns = [], biomes }) =>
        words('move', cornersOf(region), 'by', offset, ...turns, biomes && 'biomes'),
    },
    stack: {
      check: checkCopy,
      run(level, operation) {
        checkCopy(level, operation);
        return stack(level, operation);
      },
      describe: ({ region, count, offset, biomes }) =>
        words('stack', cornersOf(region), count, 'by', offset, biomes && 'biomes'),
    },
    paste: {
      check(level, operation) {
        if (operation.biomes) checkVersionHasBiomes(game.version);
        checkFits(level, operation);
      },
      run(level, { clip: digest, pos, mask, biomes, updates }) {
        const clip = clips.read(digest);
        const changed = paste(level, new Stamp(level, clip, pos, mask), updates);
        if (biomes) pasteKnownBiomes(game, level, clip, pos);
        return changed;
      },
      describe: ({ pos, biomes }) => words('paste', pos, biomes && 'biomes'),
    },
    placeStructure: {
      check: checkFits,
      run(level, { clip: digest, pos, knownShape }) {
        const clip = clips.read(digest);
        const stamp = new Stamp(level, clip, pos);
        checkLimit(cellsIn(stamp.boxes), MAX_STRUCTURE_BLOCKS, 'blocks in any mode but "loaded"');
        beginPaste(level, stamp);
        return placeClip(level, clip, pos, knownShape ? 'paste-known-shape' : 'paste');
      },
      describe: ({ pos }) => words('place a structure at', pos),
    },
  };
}
