// Stacks that blocks throw out or let fall. Each call gives undefined if there are too many entities.
import { stepOf, UP, type Direction } from '#shared/direction.ts';
import type { Pos } from '#shared/geometry.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { writeStack, type Stack } from '../../items/stack.ts';
import { Dice } from '../dice.ts';
import type { Entity } from '../entity.ts';
import { spawnFrom } from '../spawning.ts';

const MUZZLE = 0.7;
const NOISE = 0.0172275 * 6;
const LIFT = 0.2;
const DROP_DELAY = 10;

function spawnStack(ref: BlockRef, stack: Stack, pos: Pos, velocity: Pos, delay: number): Entity | undefined {
  const Item = tag.compound(writeStack(stack, undefined, ref.world.info.dataVersion));
  const item = spawnFrom(ref, 'minecraft:item', pos, compound({ Item, PickupDelay: tag.short(delay) }));
  item?.setVelocity(...velocity);
  return item;
}

/** Out of one face, as a dropper, a dispenser or a crafter does. */
export function throwStack(ref: BlockRef, stack: Stack, facing: Direction): Entity | undefined {
  const dice = new Dice(ref.world);
  const [dx, dy, dz] = stepOf(facing);
  const lowered = facing <= UP ? 0.125 : 0.15625;
  const speed = dice.between(0.2, 0.3);
  return spawnStack(
    ref,
    stack,
    [ref.x + 0.5 + MUZZLE * dx, ref.y + 0.5 + MUZZLE * dy - lowered, ref.z + 0.5 + MUZZLE * dz],
    [dice.triangle(dx * speed, NOISE), dice.triangle(LIFT, NOISE), dice.triangle(dz * speed, NOISE)],
    0,
  );
}

/** The little hop with which a new item starts. */
export const hop = (dice: Dice): Pos => [dice.between(-0.1, 0.1), LIFT, dice.between(-0.1, 0.1)];

/** From near the middle of a cell, as a broken block does, or else from exactly `pos`. */
export function dropStack(ref: BlockRef, stack: Stack, pos?: Pos, delay = DROP_DELAY): Entity | undefined {
  const dice = new Dice(ref.world);
  const near = (cell: number): number => cell + dice.between(0.25, 0.75);
  const velocity = hop(dice);
  return spawnStack(ref, stack, pos ?? [near(ref.x), near(ref.y) - 0.125, near(ref.z)], velocity, delay);
}
