// Smooth motion. Every display stands at the pivot, so one teleport moves them all, and turns them about the vertical.
import type { GlidePose } from '#shared/api/sequences.ts';
import { splitState } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { cellBox, mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { add, boxBetween, subtract } from '#shared/geometry.ts';
import { checkLimit } from '../../../engine/edits/guards.ts';
import { exactly } from '../../../formats/datapack/game-commands.ts';
import { commandFrame, withLines, type Cell, type Film } from '../frames.ts';
import type { Stage } from '../stage.ts';
import { emptied, requireSolids, type Spec } from './blocks.ts';
import { posesOf, quaternionOf, turned } from './poses.ts';

const SMOOTH_TELEPORTS_FROM = dataVersionOf('1.20.2');
const MAX_TELEPORT_DURATION = 59;
const MAX_DISPLAYS = 1024;
/** Scaling or tilting takes a command for each display in each frame. */
const MAX_RESHAPINGS = 32_768;

/** Whether it ends as blocks again. */
export function lands({ turn = 0, scale = 1 }: Spec<'glide'>): boolean {
  return scale === 1 && turn % 360 === 0;
}

/** `tag` is the displays' own, and `every` is the ticks between frames. */
export function glide(spec: Spec<'glide'>, stage: Stage, tag: string, every: number): Film {
  const { region, frames, offset = [0, 0, 0], turn = 0, axis = 'y', scale = 1 } = spec;
  if (stage.level.world.info.dataVersion < SMOOTH_TELEPORTS_FROM)
    throw new UserError('Smooth motion needs Minecraft 1.20.2 or later. Use a slide instead.');
  const cells = requireSolids(stage, region);
  checkLimit(cells.length, MAX_DISPLAYS, 'blocks in smooth motion');
  const reshaped = scale !== 1 || (turn !== 0 && axis !== 'y') ? cells : [];
  checkLimit(reshaped.length * frames, MAX_RESHAPINGS, 'blocks over the frames of a scaling or a tilt');
  const poses = posesOf(
    spec,
    cells.map(({ pos }) => cellBox(pos)),
  );

  const smoothing = `teleport_duration:${Math.min(every, MAX_TELEPORT_DURATION)},interpolation_duration:${every}`;
  const summon = (pose: GlidePose): string[] =>
    cells.map(
      (cell, index) =>
        `summon minecraft:block_display ${exactly(pose.at)} {Tags:["${tag}","${tag}.${index}"],Rotation:[${yawOf(pose)}f,0f],block_state:${blockState(cell)},${transformation(pose, cell)},${smoothing}}`,
    );
  const moves = poses.map((pose) => [
    `teleport @e[tag=${tag}] ${exactly(pose.at)} ${yawOf(pose)} 0`,
    ...reshaped.map(
      (cell, index) =>
        `data merge entity @e[tag=${tag}.${index},limit=1] {start_interpolation:0,${transformation(pose, cell)}}`,
    ),
  ]);
  const cleanup = [`kill @e[tag=${tag}]`];

  const lift = withLines(stage.frame(emptied(cells)), summon(poses[0]), cleanup);
  const motion = moves.slice(1).map((move, frame) => commandFrame(move, moves[frame]));
  const landed = cells.map(({ pos, block }) => ({ pos: add(pos, offset), block }));
  const landing = lands(spec) ? [withLines(stage.frame(landed), cleanup, summon(poses[frames]))] : [];
  const start = mapPos(poses[0].at, Math.floor);
  return { frames: [lift, ...motion, ...landing], cleanup, reach: boxBetween(start, add(start, offset)) };
}

function yawOf({ axis, turn }: GlidePose): string {
  return exactly([axis === 'y' ? turn : 0]);
}

/** All of the pose that the teleport leaves undone. */
function transformation(pose: GlidePose, { pos }: Cell): string {
  const rest = pose.axis === 'y' ? { ...pose, turn: 0 } : pose;
  const { scale, pivot } = pose;
  return `transformation:{translation:${floats(turned(subtract(pos, pivot), rest))},scale:${floats([scale, scale, scale])},left_rotation:${floats(quaternionOf(rest))},right_rotation:[0f,0f,0f,1f]}`;
}

function floats(values: readonly number[]): string {
  return `[${values.map((value) => `${exactly([value])}f`).join(',')}]`;
}

function blockState({ block }: Cell): string {
  const { name, properties } = splitState(block.split('{', 1)[0]);
  const pairs = Object.entries(properties).map(([key, value]) => `${key}:"${value}"`);
  return `{Name:"${name}",Properties:{${pairs.join(',')}}}`;
}
