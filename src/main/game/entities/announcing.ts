// Tells extensions and the event list what comes, goes and is picked up.
import { short, wordPos } from '#shared/wording.ts';
import { idOf } from '../items/stack.ts';
import type { Entities, Pickup } from './entities.ts';
import type { Entity } from './entity.ts';
import { blockOf } from './hitbox.ts';

function announcePickup({ world }: Entities, { item, collector, stack }: Pickup): void {
  const { count, name } = stack;
  const by = 'id' in collector ? collector : undefined;
  const pos = 'id' in collector ? blockOf(collector) : collector;
  const taker = by ? (by.name ?? `${short(by.type.id)} ${by.id}`) : `The hopper at ${wordPos(pos)}`;
  const dimension = item.level.index;
  world.log({ type: 'entity.pickup', text: `${taker} picked up ${count} ${name}`, dimension, pos });
  world.events.noteLater(
    world.events.itemPickup,
    { dimension, pos },
    { id: item.id, item: idOf(stack), count, collector: by?.id },
  );
}

export function announceEntities(entities: Entities): void {
  const { events } = entities.world;
  const note = (event: typeof events.entitySpawn, { level, pos, id, type }: Entity): void =>
    events.noteLater(event, { dimension: level.index, pos }, { id, type: type.id });
  entities.onAdded.add((entity) => note(events.entitySpawn, entity));
  entities.onRemoved.add((entity) => note(events.entityRemove, entity));
  entities.onPickedUp.add((pickup) => announcePickup(entities, pickup));
}
