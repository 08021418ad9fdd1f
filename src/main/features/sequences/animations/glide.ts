// Smooth motion. Every display stands at the middle, so one teleport moves and turns them all.
import type { EASINGS } from '#shared/api/sequences.ts';
import { splitState } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { boundsOf, cellBox, mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { add, boxBetween, subtract, type Pos } from '#shared/geometry.ts';
import { checkLimit } from '../../../engine/edits/guards.ts';
import { exactly } from '../../../formats/datapack/game-commands.ts';
import { commandFrame, withLines, type Cell, type Film } from '../frames.ts';
import type { Stage } from '../stage.ts';
import { emptied, requireSolids, type Spec } from './blocks.ts';
import { middleOf } from './waves.ts';

const SMOOTH_TELEPORTS_FROM = dataVersionOf('1.20.2');
const MAX_TELEPORT_DURATION = 59;
const MAX_DISPLAYS = 1024;
/** Scaling takes a command for each display in each frame. */
const MAX_SCALINGS = 32_768;

const EASE: Record<(typeof EASINGS)[number], (part: number) => number> = {
  linear: (part) => part,
  in: (part) => part * part,
  out: (part) => part * (2 - part),
  'in-out': (part) => part * part * (3 - 2 * part),
};

/** `tag` is the displays' own, and `every` is the ticks between frames. */
export function glide(spec: Spec<'glide'>, stage: Stage, tag: string, every: number): Film {
  const { region, frames, offset = [0, 0, 0], turn = 0, scale = 1, easing = 'in-out' } = spec;
  if (stage.level.world.info.dataVersion < SMOOTH_TELEPORTS_FROM)
    throw new UserError('Smooth motion needs Minecraft 1.20.2 or later. Use a slide instead.');
  const cells = requireSolids(stage, region);
  checkLimit(cells.length, MAX_DISPLAYS, 'blocks in smooth motion');
  if (scale !== 1) checkLimit(cells.length * frames, MAX_SCALINGS, 'blocks over the frames of a scaling');
  const middle = middleOf(boundsOf(cells.map(({ pos }) => cellBox(pos))));

  const partAt = (frame: number): number => EASE[easing](frame / frames);
  const placeAt = (frame: number): string =>
    exactly(mapPos(middle, (at, axis) => at + offset[axis] * partAt(frame)));
  const yawAt = (frame: number): string => exactly([turn * partAt(frame)]);
  const shapeAt = (frame: number, { pos }: Cell): string => {
    const size = 1 + (scale - 1) * partAt(frame);
    const corner = mapPos(subtract(pos, middle), (gap) => gap * size);
    return `transformation:{translation:${floats(corner)},scale:${floats([size, size, size])},left_rotation:[0f,0f,0f,1f],right_rotation:[0f,0f,0f,1f]}`;
  };
  const smoothing = `teleport_duration:${Math.min(every, MAX_TELEPORT_DURATION)},interpolation_duration:${every}`;
  const summon = (frame: number): string[] =>
    cells.map(
      (cell, index) =>
        `summon minecraft:block_display ${placeAt(frame)} {Tags:["${tag}","${tag}.${index}"],Rotation:[${yawAt(frame)}f,0f],block_state:${blockState(cell)},${shapeAt(frame, cell)},${smoothing}}`,
    );
  const pose = (frame: number): string[] => [
    `teleport @e[tag=${tag}] ${placeAt(frame)} ${yawAt(frame)} 0`,
    ...(scale === 1 ? [] : cells).map(
      (cell, index) =>
        `data merge entity @e[tag=${tag}.${index},limit=1] {start_interpolation:0,${shapeAt(frame, cell)}}`,
    ),
  ];
  const cleanup = [`kill @e[tag=${tag}]`];

  const lift = withLines(stage.frame(emptied(cells)), summon(0), cleanup);
  const motion = Array.from({ length: frames }, (_, frame) => commandFrame(pose(frame + 1), pose(frame)));
  const landed = cells.map(({ pos, block }) => ({ pos: add(pos, offset), block }));
  const lands = scale === 1 && turn % 360 === 0;
  const landing = lands ? [withLines(stage.frame(landed), cleanup, summon(frames))] : [];
  const start = mapPos(middle, Math.floor);
  return { frames: [lift, ...motion, ...landing], cleanup, reach: boxBetween(start, add(start, offset)) };
}

function floats(values: Pos): string {
  return `[${values.map((value) => `${exactly([value])}f`).join(',')}]`;
}

function blockState({ block }: Cell): string {
  const { name, properties } = splitState(block.split('{', 1)[0]);
  const pairs = Object.entries(properties).map(([key, value]) => `${key}:"${value}"`);
  return `{Name:"${name}",Properties:{${pairs.join(',')}}}`;
}
