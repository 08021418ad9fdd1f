import { ENTITY_FIELDS } from './common-fields.ts';
import { sizeOf, type EntityCategory, type EntityType, type TypeEntry } from './entity-type.ts';
import { fieldsOf, float, timed, type Fields } from './field.ts';
import { FIGURE_TYPES, LIVING_ATTRIBUTES, LIVING_FIELDS } from './living.ts';
import { MOB_FIELDS, mobEntry } from './mobs.ts';
import { BOAT, CHEST_BOAT, OBJECT_TYPES } from './objects.ts';
import { PROJECTILE_FIELDS, PROJECTILE_TYPES } from './projectiles.ts';
import tables from './tables.generated.json' with { type: 'json' };
import { TECHNICAL_TYPES } from './technical.ts';

export const PLAYER = 'minecraft:player';

type Generated = readonly [width: number, height: number, category: EntityCategory];

const GENERATED = new Map(Object.entries(tables.types as unknown as Record<string, Generated>));
const ENTRIES = new Map(
  Object.entries({ ...TECHNICAL_TYPES, ...OBJECT_TYPES, ...PROJECTILE_TYPES, ...FIGURE_TYPES }),
);

/** A mod's type, or one that is newer than the tables. */
const UNKNOWN: Generated = [0.6, 1.8, 'object'];

const MOB: TypeEntry = { fields: { ...LIVING_FIELDS, ...MOB_FIELDS }, attributes: LIVING_ATTRIBUTES };
const LIVING: TypeEntry = { fields: LIVING_FIELDS, attributes: LIVING_ATTRIBUTES };

/** What all the types of a category share. */
const CATEGORIES: Record<EntityCategory, TypeEntry> = {
  monster: { ...MOB, attributes: { ...LIVING_ATTRIBUTES, attack_damage: 2 } },
  creature: MOB,
  figure: LIVING,
  player: LIVING,
  projectile: { fields: PROJECTILE_FIELDS },
  vehicle: {},
  object: {},
};

function entryOf(name: string, category: EntityCategory): TypeEntry {
  if (category === 'monster' || category === 'creature') return mobEntry(name);
  const boat = name.includes('chest') ? CHEST_BOAT : BOAT;
  return ENTRIES.get(name) ?? (category === 'vehicle' ? boat : {});
}

function buildType(id: string, version: number): EntityType {
  const name = id.replace(/^minecraft:/, '');
  const [width, height, category] = GENERATED.get(name) ?? UNKNOWN;
  const shared = CATEGORIES[category];
  const entry = entryOf(name, category);
  const attributes = { ...shared.attributes, ...entry.attributes };
  const living = shared.attributes !== undefined;
  const health: Fields = living ? { Health: timed(float(attributes.max_health, 0)) } : {};
  const fields = fieldsOf({ ...ENTITY_FIELDS, ...shared.fields, ...health, ...entry.fields }, version);
  const running = [...fields].flatMap(([key, field]) => (field.advance ? key : []));
  const size = sizeOf(width, height, entry.eyeHeight);
  const { complete, resize, seat, sits, hangs, ticksLeft, ballistics, flight, solid } = entry;
  const physics = living ? 'living' : ballistics ? 'projectile' : entry.physics;
  const traits = { complete, resize, seat, sits, hangs, ticksLeft, physics, ballistics, flight, solid };
  return { id, version, category, living, size, fields, running, attributes, ...traits };
}

/** The types as one version of the game has them. */
export class EntityTypes {
  private readonly version: number;
  private readonly built = new Map<string, EntityType>();

  constructor(version: number) {
    this.version = version;
  }

  /** By an id with its namespace. An unknown type keeps whatever data it is given. */
  get(id: string): EntityType {
    let type = this.built.get(id);
    if (!type) this.built.set(id, (type = buildType(id, this.version)));
    return type;
  }
}
