import { Sleepers, type Sleeper } from '../../../engine/ticking/sleepers.ts';
import type { World } from '../../../engine/world/world.ts';
import { aabbOf, inflated } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import type { IndexWatcher } from '../table/entity-index.ts';
import { byAge } from '../table/entity-set.ts';
import type { EntityTable } from '../table/entity-table.ts';
import { sectionOf } from '../table/section-index.ts';

/** A tick looks no further than this from an entity's box. */
const REACH = 2;

export interface Member extends Sleeper {
  readonly entity: Entity;
  /** How many ticks in a row have changed nothing. */
  quiet: number;
  /** It may listen, in `cells`, for a while before it sleeps. */
  asleep: boolean;
  /** Its chunk was asleep as the phase began. */
  frozen: boolean;
}

const isItem = ({ type }: Entity): boolean => type.physics === 'item';

/** The entities that move, in the order of their ticks, and which of them sleep. */
export class Roster implements IndexWatcher {
  private readonly world: World;
  private readonly table: EntityTable;
  private readonly members = new Map<Entity, Member>();
  private readonly items = new Sleepers<Member>((member) => this.stir(member));
  private readonly bodies = new Sleepers<Member>((member) => this.stir(member));
  private sleeping = 0;
  private ordered: Member[] = [];
  private arrivals: Member[] = [];
  /** Those that the editor added, and that have no number yet. */
  private unnumbered: Entity[] = [];
  private isDisturbed = false;
  private era = 0;
  private lastTick = 0;

  constructor(world: World, table: EntityTable) {
    this.world = world;
    this.table = table;
    table.recorded.watcher = this;
    world.mechanics.waking.woke.add(() => this.disturb());
  }

  /** Those that may well do something in the next tick, oldest first. */
  get moving(): Entity[] {
    const { byId } = this.table.index;
    return [...this.members.values()]
      .flatMap(({ entity, cells, quiet }) => (cells || quiet > 0 || !byId.has(entity.id) ? [] : entity))
      .filter((entity) => !entity.vehicle && (entity.inTable || this.isInAwakeChunk(entity)))
      .sort(byAge);
  }

  blockChanged(x: number, y: number, z: number): void {
    this.items.wakeAt(x, y, z);
    this.bodies.wakeAt(x, y, z);
  }

  /** Wakes them all, as the phase next begins. */
  disturb(): void {
    this.isDisturbed = true;
  }

  added(entity: Entity): void {
    const member = { entity, cells: undefined, quiet: 0, asleep: false, frozen: false };
    this.members.set(entity, member);
    this.arrivals.push(member);
    if (!entity.inTable && !entity.imported) this.unnumbered.push(entity);
    this.wakeHoppers(entity);
    this.wakeOthers(entity);
  }

  deleted(entity: Entity): void {
    this.changed(entity);
    this.members.delete(entity);
  }

  changed(entity: Entity): void {
    this.wakeHoppers(entity);
    if (this.items.size + this.bodies.size === 0) return;
    const member = this.members.get(entity);
    if (member) this.wake(member);
    this.wakeOthers(entity);
  }

  /** From now on a change nearby wakes it, or starts its count of quiet ticks again. */
  listen(member: Member): void {
    const { entity } = member;
    this.sleepersLike(entity).add(member, inflated(aabbOf(entity), REACH));
  }

  /** Unless it listens, it wakes only when it is itself changed. */
  sleep(member: Member): void {
    if (!this.world.mechanics.takesShortcuts) return;
    if (!member.cells) this.sleepersLike(member.entity).add(member, undefined);
    member.asleep = true;
    this.sleeping++;
  }

  wake(member: Member): void {
    this.sleepersLike(member.entity).wake(member);
  }

  /** Entities are numbered in the order of their making, so call this before another is made. */
  numberAdded(enter = (entity: Entity): void => this.table.enter(entity)): void {
    if (this.table.index.byId.size === 0 || this.unnumbered.length === 0) return;
    for (const entity of this.unnumbered.splice(0).sort(byAge)) if (!entity.removed) enter(entity);
  }

  /** For the start of the phase. It is empty if all sleep, and otherwise holds the sleepers too, since they may wake. */
  begin(): readonly Member[] {
    const era = this.world.mechanics.waking.epoch + this.table.rows.data.replays;
    if (era !== this.era) this.world.mechanics.tickingBlockEntities.wakeAll();
    if (this.isDisturbed || era !== this.era) for (const member of this.members.values()) this.wake(member);
    [this.isDisturbed, this.era] = [false, era];
    // Quiet ticks that run twice would add up to a rest cycle without covering one.
    if (this.world.tick !== this.lastTick + 1)
      for (const member of this.members.values()) if (!member.asleep) this.wake(member);
    this.lastTick = this.world.tick;

    if (this.arrivals.length > 0 || this.ordered.length !== this.members.size) {
      this.ordered = [...this.ordered, ...this.arrivals]
        .filter(({ entity }) => !entity.removed)
        .sort((a, b) => byAge(a.entity, b.entity));
      this.arrivals = [];
    }
    return this.members.size > this.sleeping ? this.ordered : [];
  }

  isInAwakeChunk({ level, x, z }: Entity): boolean {
    return this.world.mechanics.waking.isAwake(level, sectionOf(x), sectionOf(z));
  }

  private stir(member: Member): void {
    if (member.asleep) this.sleeping--;
    member.asleep = false;
    member.quiet = 0;
  }

  private sleepersLike(entity: Entity): Sleepers<Member> {
    return isItem(entity) ? this.items : this.bodies;
  }

  private wakeHoppers(entity: Entity): void {
    const { sleepers } = this.world.mechanics.tickingBlockEntities;
    if (sleepers.size > 0 && !entity.type.living) sleepers.wakeWithin(aabbOf(entity));
  }

  private wakeOthers(entity: Entity): void {
    const { physics, solid, id, living } = entity.type;
    if (physics === 'item' || solid) this.items.wakeWithin(aabbOf(entity));
    if (physics === 'minecart' || solid || (living && id !== 'minecraft:armor_stand'))
      this.bodies.wakeWithin(aabbOf(entity));
  }
}
