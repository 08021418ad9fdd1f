// The animations that are made of blocks alone.
import type { Animation } from '#shared/api/sequences.ts';
import { printState, splitState } from '#shared/blocks/states.ts';
import { DIRECTION_NAMES, stepOf, type Direction } from '#shared/direction.ts';
import { UserError } from '#shared/errors.ts';
import { add, subtract, type Region } from '#shared/geometry.ts';
import { parseBlock } from '../../../engine/edits/single.ts';
import { printForGame } from '../../../formats/datapack/game-snbt.ts';
import { AIR_BLOCK, reversed, type Cell, type Film } from '../frames.ts';
import type { Stage } from '../stage.ts';
import { inWaves } from './waves.ts';

export type Spec<Type extends Animation['type']> = Animation & { readonly type: Type };

/** The first of these that a block has is the one that is toggled. */
const SWITCHED = ['lit', 'open', 'powered'];

export function emptied(cells: readonly Cell[]): Cell[] {
  return cells.map(({ pos }) => ({ pos, block: AIR_BLOCK }));
}

export function requireSolids(stage: Stage, region: Region): Cell[] {
  const cells = stage.solids(region);
  if (cells.length === 0) throw new UserError('There is only air there, so there is nothing to animate');
  return cells;
}

export function slide({ region, direction, distance }: Spec<'slide'>, stage: Stage): Film {
  const step = stepOf(DIRECTION_NAMES.indexOf(direction) as Direction);
  let moving = requireSolids(stage, region);
  const behind = new Map(emptied(moving).map((cell) => [String(cell.pos), cell]));
  const frames = Array.from({ length: distance }, () => {
    const uncovered = moving.flatMap(({ pos }) => behind.get(String(pos)) ?? []);
    moving = moving.map(({ pos, block }) => ({ pos: add(pos, step), block }));
    for (const { pos } of moving)
      if (!behind.has(String(pos))) behind.set(String(pos), { pos, block: stage.get(pos) });
    return stage.frame([...uncovered, ...moving]);
  });
  return { frames };
}

export function dissolve({ type, region, order, frames }: Spec<'reveal' | 'remove'>, stage: Stage): Film {
  const waves = inWaves(emptied(requireSolids(stage, region)), order, frames);
  if (type === 'remove') return { frames: waves.map((wave) => stage.frame(wave)) };
  const prelude = waves.reverse().map((wave) => stage.frame(wave));
  return { prelude, frames: reversed(prelude) };
}

export function flipbook({ pages, pos: corner }: Spec<'flipbook'>, stage: Stage): Film {
  const captured = pages.map(({ box, blocks }) =>
    (blocks ? stage.cellsOf(blocks) : stage.cells([box])).map(({ pos, block }) => ({
      pos: add(corner, subtract(pos, box.min)),
      block,
    })),
  );
  return { frames: captured.map((page) => stage.frame(page)) };
}

export function toggle({ region, block, order }: Omit<Spec<'toggle'>, 'type'>, stage: Stage): Film {
  const cells = block === undefined ? switched(requireSolids(stage, region)) : filled(stage, region, block);
  return { frames: (order ? inWaves(cells, order) : [cells]).map((wave) => stage.frame(wave)) };
}

export function blink({ region, block, times = Infinity }: Spec<'blink'>, stage: Stage): Film {
  const { frames } = toggle({ region, block }, stage);
  return { frames: [...frames, ...reversed(frames)], rounds: times };
}

function filled(stage: Stage, region: Region, typed: string): Cell[] {
  const { world } = stage.level;
  const { state, nbt } = parseBlock(world, typed);
  const data = nbt ? printForGame(nbt, world.info.dataVersion, world.warn) : '';
  const block = world.states.get(state).text + data;
  return stage.cells(region).map(({ pos }) => ({ pos, block }));
}

/** Where anything can be switched, the rest is its setting, and stays. */
function switched(cells: readonly Cell[]): Cell[] {
  const switches = cells.flatMap(({ pos, block }) => {
    const [state] = block.split('{', 1);
    const { name, properties } = splitState(state);
    const key = SWITCHED.find((each) => each in properties);
    if (!key) return [];
    const other = printState(name, { ...properties, [key]: String(properties[key] !== 'true') });
    return { pos, block: other + block.slice(state.length) };
  });
  return switches.length > 0 ? switches : emptied(cells);
}
