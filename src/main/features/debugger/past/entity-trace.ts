import { ENTITY_PROPERTIES } from '#shared/api/debugging/signals.ts';
import { movedEntity, moveIn } from '../../../game/entities/table/motion-record.ts';
import { VX, VY, VZ, type Motion } from '../../../game/entities/table/rows.ts';
import type { Segment } from './segments.ts';
import { forEachRecord } from './time-points.ts';
import type { PlaceChange } from './trace.ts';

/** To a thousandth. NaN for an entity that is not there. */
export function motionProperty(property: string, motion: Motion | undefined): number {
  if (!motion) return NaN;
  const speed = Math.sqrt(motion[VX] * motion[VX] + motion[VY] * motion[VY] + motion[VZ] * motion[VZ]);
  const value =
    property === 'speed' ? speed : motion[ENTITY_PROPERTIES.findIndex((name) => name === property)];
  return Math.round(value * 1000) / 1000;
}

export function motionChangesIn(segment: Segment, id: string, property: string): PlaceChange[] {
  const changes: PlaceChange[] = [];
  forEachRecord(segment, (record, tick) => {
    if (movedEntity(record) !== id) return;
    const move = moveIn(record);
    // One from a file or from the editor was there before its first record.
    const before = motionProperty(property, move.before ?? (move.adopted ? move.after : undefined));
    changes.push({
      record: record.number,
      tick,
      what: 'state',
      before,
      after: motionProperty(property, move.after),
    });
  });
  return changes;
}
