import type { Block, BlockDefinition, BlockType, Fields, World, WorldView } from 'tickstone';
import { rethrowInterruption, UserError } from '#shared/errors.ts';
import { readFields, writeFields, type FieldValues } from '#shared/fields.ts';
import type { Pos } from '#shared/geometry.ts';
import { compoundsEqual, getString } from '#shared/nbt/tag.ts';
import type { BlockEntityChange } from '../../engine/events.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';
import type { BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Level } from '../../engine/world/level.ts';
import { MAX_POWER } from '../../game/blocks/power.ts';
import { addAction, firingOf, scheduleAction } from '../api/actions.ts';
import { lendWorld, type Context } from '../api/context.ts';
import { checkedFields } from '../api/declared-fields.ts';
import { checkedPos, ScriptWorld } from '../api/script-world.ts';
import { SyncedBlock } from './synced-block.ts';

type Definition = BlockDefinition<Fields, FieldValues>;

export function defineBlock(context: Context, id: string, definition: Definition): BlockType<FieldValues> {
  const { workspace, scope, blocks } = context;
  const { catalog, mechanics, scheduler, events } = workspace.world;
  scope.checkId(id, 'a block');
  if (blocks.has(id)) throw new UserError(`There is already a block called ${id}`);
  const type = new SyncedBlock(
    id,
    String(definition.label ?? id),
    checkedFields(definition.fields ?? {}, id),
  );
  const script = new BlockScript(context, type, definition);

  if (definition.fired)
    scope.own(() =>
      addAction(scheduler, id, { label: type.label, run: (level, schedule) => script.fire(level, schedule) }),
    );
  context.provide({ kind: 'block', id }, () => {
    blocks.set(id, type);
    catalog.define(type.type);
    const stops = [
      mechanics.behaviours.register(id, script.behaviour()),
      events.blockEntityReplaced.on((change) => script.follow(change)),
    ];
    return () => {
      blocks.delete(id);
      catalog.undefine(id);
      for (const stop of stops) stop();
    };
  });

  return {
    at(world: WorldView, pos: Pos) {
      const here = checkedPos(pos);
      return blocks.at(ScriptWorld.toRead(world), here) === type
        ? handleOn(type, world as World, here, false)
        : undefined;
    },
  };
}

/** Calls a block type's handlers as things happen to its blocks. */
class BlockScript {
  private readonly context: Context;
  private readonly type: SyncedBlock;
  private readonly definition: Definition;

  constructor(context: Context, type: SyncedBlock, definition: Definition) {
    this.context = context;
    this.type = type;
    this.definition = definition;
  }

  behaviour(): BlockBehaviour {
    const { type, definition } = this;
    const { levels } = this.context.workspace.world;
    return {
      arrived: (ref) => void type.write(ref),
      dataLoaded: (ref) => type.adopt(ref),
      neighbourChanged:
        definition.neighbourChanged &&
        (({ dimension, pos }) =>
          this.attempt(levels[dimension], pos, (block) => definition.neighbourChanged?.(block))),
      use:
        definition.used &&
        (({ dimension, pos }) => {
          this.run(levels[dimension], pos, (block) => definition.used?.(block));
          return true;
        }),
      signal: definition.signal && ((ref) => this.signalOf(ref)),
    };
  }

  fire(level: Level, schedule: Schedule): void {
    const { world } = level;
    const { pos, token } = schedule;
    if (this.context.blocks.at(level, pos) === this.type)
      return this.run(level, pos, (block) => this.definition.fired?.(block, firingOf(block.world, schedule)));
    const text = `There is no ${this.type.id} at ${pos.join(' ')}, so its schedule ends`;
    world.log({ type: 'schedule.missed', text, dimension: level.index, pos, data: { token } });
    world.events.emitSchedule(world.events.scheduleMissed, schedule);
    world.scheduler.cancel(token);
  }

  /** Every kind of edit carries block entities along, so they tell when a block comes, changes and goes. */
  follow({ dimension, pos, before, after, expected }: BlockEntityChange): void {
    const level = this.context.workspace.world.levels[dimension];
    const { type, definition } = this;
    const was = getString(before, 'id') === type.id;
    const is = getString(after, 'id') === type.id && this.context.blocks.at(level, pos) === type;
    if (!was && !is) return;
    if (definition.signal) level.at(...pos).notify(level.at(...pos).block);
    if (!was) return this.attempt(level, pos, (block) => definition.placed?.(block));

    const old = readFields(type.fields, new Map([...(before ?? []), ...expected]));
    if (!is)
      return this.attempt(level, pos, ({ world }) => definition.removed?.({ world, pos, fields: old }));
    const same = compoundsEqual(
      writeFields(type.fields, old),
      writeFields(type.fields, type.read(level.at(...pos))),
    );
    if (!same) this.attempt(level, pos, (block) => definition.changed?.(block, old));
  }

  private signalOf(ref: BlockRef): number {
    const { scope } = this.context;
    try {
      const power = scope.guard(() => this.definition.signal?.(this.type.read(ref)));
      return Math.max(0, Math.min(MAX_POWER, Math.trunc(Number(power)) || 0));
    } catch (error) {
      rethrowInterruption(error);
      scope.report(error);
      return 0;
    }
  }

  private attempt(level: Level, pos: Pos, handler: (block: Block<FieldValues>) => void): void {
    level.world.attempt(() => this.run(level, pos, handler), { dimension: level.index, pos });
  }

  private run(level: Level, pos: Pos, handler: (block: Block<FieldValues>) => void): void {
    const { scope, workspace } = this.context;
    scope.call(() => lendWorld(workspace, level, (world) => handler(handleOn(this.type, world, pos, true))));
  }
}

/** `isOwn` where it is for one of the block's own handlers, whose writes are no news to it. */
function handleOn(type: SyncedBlock, world: World, pos: Pos, isOwn: boolean): Block<FieldValues> {
  const refIn = (level: Level): BlockRef => {
    const ref = level.at(...pos);
    if (ref.block.name === type.id) return ref;
    throw new UserError(`The ${type.id} at ${pos.join(' ')} is no longer there`);
  };
  return {
    world,
    pos: [...pos],
    get fields() {
      return type.read(refIn(ScriptWorld.toRead(world)));
    },
    set(changes) {
      const level = ScriptWorld.toWrite(world);
      type.write(refIn(level), changes);
      if (isOwn) level.world.events.expect(level.index, pos, writeFields(type.fields, changes));
    },
    schedule: (options) => scheduleAction(world, type.id, { ...options, pos }),
  };
}
