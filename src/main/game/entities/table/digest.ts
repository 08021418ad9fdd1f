import type { ByteWriter } from '#shared/bytes.ts';
import { tag } from '#shared/nbt/tag.ts';
import { digestTag } from '../../../engine/world/documents.ts';
import type { Entity } from '../entity.ts';
import { MERGE_CYCLE, writeMotion } from './rows.ts';

/** Leaves out ids, numbers and ticks, and whether a field's default was ever written out. */
export function digestEntities(writer: ByteWriter, entities: readonly Entity[]): void {
  for (const entity of entities) {
    const { type, data, tags, passengers } = entity;
    writer.symbol(type.id);
    writer.text(entity.uuid);
    writer.text(entity.name ?? '');
    writeMotion(writer, entity.motion);
    if (type.physics === 'item')
      for (const phase of [entity.restPhase, entity.counter % MERGE_CYCLE]) writer.uint(phase);
    writer.text([...tags, '', ...passengers.map(({ uuid }) => uuid)].join('\0'));
    const whole = new Map(data);
    for (const [key, { cosmetic }] of type.fields) {
      const value = cosmetic ? undefined : entity.get(key);
      if (value) whole.set(key, value);
      else whole.delete(key);
    }
    digestTag(writer, tag.compound(whole));
  }
}
