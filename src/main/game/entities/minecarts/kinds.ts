// What each kind of minecart does beyond rolling.
import { tag } from '#shared/nbt/tag.ts';
import { fillCart } from '../../blocks/containers/vehicles.ts';
import { shifted } from '../aabb.ts';
import { Dice } from '../dice.ts';
import type { Entity } from '../entity.ts';
import { explode } from '../explosions/explosion.ts';
import { fuseOf, lightCart, powerOf } from '../explosions/fuses.ts';
import { Mover } from '../movement/mover.ts';
import { blockObstacles } from '../movement/obstacles.ts';
import { FLAG } from '../table/rows.ts';
import { FALSE, isTrue, TRUE } from '../types/field.ts';
import { COMMAND_COOLDOWN } from '../types/objects.ts';
import { railUnder } from './track.ts';

interface Kind {
  /** In each tick on an activator rail. */
  activate?(cart: Mover, powered: boolean): void;
  /** At the end of each tick. */
  work?(cart: Mover): void;
}

const COMMAND_TICKS = 4;
/** A TNT minecart goes off when it lands from this height, anywhere but on a rail. */
const FATAL_FALL = 3;
/** Where a rider tries to get out, in order: so far to the cart's right, and so far ahead. */
const EXITS = [
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
];

/** The first place beside the cart with a floor and room to stand, or else on top of it. */
function getOut(cart: Mover, rider: Entity): void {
  const alongX = Math.abs(cart.vx) >= Math.abs(cart.vz);
  const [aheadX, aheadZ] = alongX ? [cart.vx < 0 ? -1 : 1, 0] : [0, Math.sign(cart.vz)];
  const { x, y, z } = cart.cell;
  const body = new Mover(cart.entities, rider);
  rider.ride(undefined);
  for (const rise of [0, 1, -1]) {
    for (const [right, ahead] of EXITS) {
      body.place(
        x + 0.5 + ahead * aheadX - right * aheadZ,
        y + rise,
        z + 0.5 + ahead * aheadZ + right * aheadX,
      );
      const hasFloor = blockObstacles(body, shifted(body.box, 0, -0.5, 0)).count > 0;
      if (hasFloor && blockObstacles(body, body.box).count === 0) return rider.moveTo(body.x, body.y, body.z);
    }
  }
  rider.moveTo(cart.x, cart.box[4], cart.z);
}

/** Gives how far it has fallen if it has just landed, or else 0. */
function followFall(cart: Mover): number {
  const isCaught = cart.has(FLAG.inWater) || railUnder(cart) !== undefined;
  const fallen = isCaught ? 0 : cart.fallen + Math.max(cart.start[1] - cart.y, 0);
  cart.fallen = cart.grounded ? 0 : fallen;
  return cart.grounded ? fallen : 0;
}

function burnFuse(cart: Mover): void {
  const { entities, entity, level, x, y, z } = cart;
  const fuse = fuseOf(entity);
  const fall = followFall(cart);
  const crashed = fall >= FATAL_FALL || (cart.hitWall && cart.speedSquared >= Math.fround(0.01));
  if (fuse < 0 && !crashed) return;
  cart.restless = true;
  entities.table.enter(entity);
  if (fuse > 0 && !crashed) return;
  const violence = Math.min(fall >= FATAL_FALL ? fall / 10 : cart.speed, 5);
  const power = powerOf(entity) + new Dice(level.world).between(0, 1.5) * violence;
  entities.remove(entity);
  if (entities.lookups.isOn('tnt_explodes'))
    explode(entities, level, [x, y, z], { power, source: entity, sparesRails: fuse >= 0 });
}

/** It comes last in the tick, since the command may move the cart. */
function runCommand(cart: Mover): void {
  const { entities, entity } = cart;
  const rail = railUnder(cart)?.block;
  if (rail?.name !== 'minecraft:activator_rail' || !rail.powered) return;
  cart.restless = true;
  if (entity.number(COMMAND_COOLDOWN) > 0) return;
  entity.set(COMMAND_COOLDOWN, tag.int(COMMAND_TICKS));
  entities.lookups.runCommandOf(entity);
}

export const CART_KINDS: Readonly<Record<string, Kind | undefined>> = {
  'minecraft:minecart': {
    activate(cart, powered) {
      if (powered) for (const rider of cart.entity.passengers) getOut(cart, rider);
    },
  },
  'minecraft:hopper_minecart': {
    activate: ({ entity }, powered) => entity.set('Enabled', powered ? FALSE : TRUE),
    work(cart) {
      if (!isTrue(cart.entity.get('Enabled'))) return;
      cart.restless = true;
      fillCart(cart.entities, cart.entity);
    },
  },
  'minecraft:tnt_minecart': {
    activate: ({ entity }, powered) => powered && lightCart(entity),
    work: burnFuse,
  },
  'minecraft:command_block_minecart': { work: runCommand },
};
