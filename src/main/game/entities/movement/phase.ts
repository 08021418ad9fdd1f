// The first part of the entities' phase: each that has a body takes its tick, oldest first.
import { NO_CAUSE } from '../../../engine/history/records.ts';
import { hurt } from '../damage.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import { tickTnt } from '../explosions/tnt.ts';
import { tickFallingBlock } from '../falling-block.ts';
import { hasMergePartner } from '../items/merging.ts';
import { pickUpItems } from '../items/pickup.ts';
import { tickItem } from '../items/tick.ts';
import { tickMinecart } from '../minecarts/tick.ts';
import { seat } from '../riding.ts';
import { REST_CYCLE } from '../table/rows.ts';
import type { Physics } from '../types/entity-type.ts';
import { tickBoat, tickOrb } from './drifting.ts';
import { tickLiving } from './living.ts';
import { Mover } from './mover.ts';
import { tickProjectile } from './projectiles.ts';
import type { Member } from './roster.ts';
import { touchBlocks } from './touching.ts';
import { isGhost, isIntangible } from './traits.ts';

const TICKS: Record<Physics, (mover: Mover) => void> = {
  item: tickItem,
  minecart: tickMinecart,
  living: tickLiving,
  fallingBlock: tickFallingBlock,
  tnt: tickTnt,
  boat: tickBoat,
  orb: tickOrb,
  projectile: tickProjectile,
};

/** These count their ticks, which an imported entity does only once it is in the table. */
const AGEING: readonly (Physics | undefined)[] = ['item', 'fallingBlock', 'tnt', 'orb'];
/** After so many quiet ticks an entity listens for changes. It sleeps once it has been through a whole rest cycle since. */
const QUIET_TO_LISTEN = REST_CYCLE;
const QUIET_TO_SLEEP = QUIET_TO_LISTEN + REST_CYCLE - 1;
const VOID_DEPTH = 64;
const VOID_DAMAGE = 4;

function beginTurn({ world, table }: Entities, { level, x, y, z, id }: Entity): void {
  const { journal, mechanics } = world;
  level.refs.trim();
  mechanics.updates.noteChange();
  journal.beginStep('entity', NO_CAUSE, level.index, Math.floor(x), Math.floor(y), Math.floor(z), id);
  journal.weighStep(table.rows.moveWeight);
}

/** Returns whether it is restless. */
function tick(mover: Mover, entity: Entity): boolean {
  const { entities } = mover;
  const { physics, living } = entity.type;
  if (!physics) return false;
  mover.load(entity);
  // A rider goes where its vehicle does. A fuse burns all the same.
  if (entity.state.vehicle === undefined || living || physics === 'tnt') TICKS[physics](mover);
  else touchBlocks(mover);
  mover.store();
  if (entity.removed) return false;
  if (entity.isPlayer) pickUpItems(mover);
  if (mover.y < mover.level.minY - VOID_DEPTH && !entity.vehicle) {
    if (entity.isPlayer) hurt(entities, entity, { type: 'minecraft:out_of_world' }, VOID_DAMAGE);
    else entities.remove(entity);
  }
  return mover.restless || entity.isPlayer;
}

function tickWithRiders(mover: Mover, vehicle: Entity): boolean {
  let restless = tick(mover, vehicle);
  if (mover.entities.table.recorded.byVehicle.size === 0) return restless;
  for (const rider of vehicle.passengers) {
    restless = tickWithRiders(mover, rider) || restless || rider.type.physics !== undefined;
    // An imported pair that has not stirred stays as its file has it.
    if (rider.vehicle === vehicle && vehicle.inTable) seat(vehicle, rider);
  }
  return restless;
}

function noteQuietTick(entities: Entities, member: Member, restless: boolean): void {
  const { roster } = entities;
  const { entity } = member;
  const isDone = ++member.quiet >= QUIET_TO_SLEEP;
  if (restless || (isDone && entity.type.physics === 'item' && hasMergePartner(entities, entity))) {
    roster.wake(member);
    member.quiet = 1;
  } else if (isDone) roster.sleep(member);
  else if (member.quiet === QUIET_TO_LISTEN && !isGhost(entity) && !isIntangible(entity))
    roster.listen(member);
}

/** Decides which entities move in this tick. Call it while the clock still stands before the phase. */
export function prepareMovers(entities: Entities): readonly Member[] {
  const { roster, table, world } = entities;
  const enter = (entity: Entity): void => {
    beginTurn(entities, entity);
    table.enter(entity);
  };
  roster.numberAdded(enter);
  const members = roster.begin();
  if (!world.info.source) return members;
  for (const member of members) {
    const { entity } = member;
    if (member.asleep) continue;
    // A schematic is loaded whole, so there whatever the game has changed or moved wakes its chunk.
    member.frozen = !roster.isInAwakeChunk(entity) && !(entity.inTable && entities.isLoaded(entity));
    if (!member.frozen && !entity.inTable && AGEING.includes(entity.type.physics)) enter(entity);
  }
  return members;
}

export function runMovers(entities: Entities, members: readonly Member[]): void {
  const { roster, world } = entities;
  const { journal } = world;
  let mover: Mover | undefined;
  for (const member of members) {
    const { entity } = member;
    if (member.asleep || entity.removed) continue;
    if (member.frozen || entity.vehicle) {
      roster.sleep(member);
      continue;
    }
    beginTurn(entities, entity);
    const recorded = journal.cause;
    const restless = tickWithRiders((mover ??= new Mover(entities, entity)), entity);
    if (world.info.source && entity.inTable && entity.type.physics !== 'projectile')
      world.mechanics.waking.reach(
        entity.level.at(Math.floor(entity.x), entity.level.minY, Math.floor(entity.z)),
      );
    journal.flush();
    if (journal.sink.length <= recorded) noteQuietTick(entities, member, restless);
    else if (member.quiet > 0) roster.wake(member);
  }
}
