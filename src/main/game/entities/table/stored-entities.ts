// Reads an entity that is stored as one compound into columns and the rest.
import { withNamespace } from '#shared/blocks/states.ts';
import { getCompounds, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { BODY_FIELDS, paddedNumbers, tagsIn } from '../body-fields.ts';
import { tagSet, type EntityHost } from '../body.ts';
import { Entity } from '../entity.ts';
import { isTrue } from '../types/field.ts';
import type { EntityTypes } from '../types/types.ts';
import { readUuid, seedOfText, uuidFromSeed } from '../uuid.ts';
import { FLAG, NEVER, type Motion } from './rows.ts';

/** A stored entity's passengers are numbered from 1, each before its own. */
const passengerId = (root: string, number: number): string => `${root}p${number}`;
export const rootIdOf = (id: string): string => id.split('p')[0];

export const typeIdOf = (nbt: Compound): string => withNamespace(getString(nbt, 'id') ?? 'unknown');

/** What the columns do not hold. */
export function dataPartOf(nbt: Compound): Compound {
  return new Map([...nbt].filter(([key]) => !BODY_FIELDS.has(key) && key !== 'Passengers'));
}

export function motionOf(nbt: Compound, dimension: number, living: boolean): Motion {
  const finite = (key: string, length: number): number[] =>
    paddedNumbers(nbt.get(key), length).map((value) => (Number.isFinite(value) ? value : 0));
  const flags =
    (isTrue(nbt.get('OnGround')) ? FLAG.onGround : 0) |
    (isTrue(nbt.get('NoGravity')) ? FLAG.noGravity : 0) |
    (living && (getNumber(nbt, 'Health') ?? 1) <= 0 ? FLAG.dead : 0);
  return [
    ...finite('Pos', 3),
    ...finite('Motion', 3),
    ...finite('Rotation', 2).map(Math.fround),
    dimension,
    flags,
    (getNumber(nbt, 'fall_distance') ?? getNumber(nbt, 'FallDistance') ?? 0) || 0,
  ];
}

/** Handles for a stored entity and for all that it carries. */
export function handlesOf(
  host: EntityHost,
  types: EntityTypes,
  dimension: number,
  rootId: string,
  root: Compound,
): Entity[] {
  const handles: Entity[] = [];
  const add = (nbt: Compound, vehicle: string | undefined, seat: number): void => {
    const id = vehicle === undefined ? rootId : passengerId(rootId, handles.length);
    const type = types.get(typeIdOf(nbt));
    const uuid = readUuid(nbt) ?? uuidFromSeed(seedOfText(id));
    const entity = new Entity(
      host,
      type,
      { id, number: 0, type: type.id, uuid, name: undefined, adopted: true, born: 0 },
      { id, tags: tagSet(tagsIn(nbt)), vehicle, seat, asOf: 0, due: NEVER },
      motionOf(nbt, dimension, type.living),
    );
    entity.detachedData = dataPartOf(nbt);
    handles.push(entity);
    getCompounds(nbt, 'Passengers').forEach((passenger, place) => add(passenger, id, place));
  };
  add(root, undefined, 0);
  return handles;
}
