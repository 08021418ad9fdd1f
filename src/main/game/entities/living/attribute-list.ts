// The list in which a living entity saves its attributes, in each form that the game has given it.
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { clamp } from '#shared/clamp.ts';
import {
  compound,
  compoundList,
  getCompounds,
  getNumber,
  getString,
  tag,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import tables from '../types/tables.generated.json' with { type: 'json' };
import { readUuid, uuidHalves, uuidTag } from '../uuid.ts';

const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'] as const;

export interface AttributeModifier {
  /** Before 1.21, `minecraft:` and its UUID. */
  readonly id: string;
  /** Before 1.21. */
  readonly name?: string;
  readonly amount: number;
  readonly operation: (typeof OPERATIONS)[number];
}

export interface Attribute {
  /** Today's name, with no namespace. */
  readonly name: string;
  readonly base: number;
  readonly modifiers: readonly AttributeModifier[];
}

const RANGES: Readonly<Record<string, number[] | undefined>> = tables.attributes;
const [NAMESPACED, GENERIC_JUMP, NAMED_MODIFIERS, UNPREFIXED] = ['1.16', '1.20.5', '1.21', '1.21.2'].map(
  dataVersionOf,
);
const OF_PLAYERS = /^block_|^entity_interaction|mining|^sneaking|^sweeping/;

export const hasNamedModifiers = (version: number): boolean => version >= NAMED_MODIFIERS;
export const attributesKey = (version: number): string =>
  hasNamedModifiers(version) ? 'attributes' : 'Attributes';
export const usualBase = (name: string): number => RANGES[name]?.[0] ?? 0;

/** Today's name for any version's id, such as `generic.maxHealth` or `minecraft:generic.max_health`. */
export function attributeName(id: string): string {
  return id.replace(/^(minecraft:)?(\w+\.)?/, '').replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function idOf(name: string, version: number): string {
  if (version >= UNPREFIXED || name.includes(':')) return withNamespace(name);
  let owner = OF_PLAYERS.test(name) ? 'player' : 'generic';
  if (name === 'spawn_reinforcements') owner = 'zombie';
  if (name === 'jump_strength' && version < GENERIC_JUMP) owner = 'horse';
  if (version >= NAMESPACED) return `minecraft:${owner}.${name}`;
  return `${owner}.${name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

const parsed = new WeakMap<Tag, readonly Attribute[]>();

export function readAttributes(list: Tag | undefined): readonly Attribute[] {
  if (list?.type !== 'list') return [];
  let attributes = parsed.get(list);
  if (!attributes) parsed.set(list, (attributes = list.value.flatMap(readAttribute)));
  return attributes;
}

function readAttribute(entry: Tag): Attribute[] {
  if (entry.type !== 'compound') return [];
  const { value } = entry;
  const id = getString(value, 'id') ?? getString(value, 'Name');
  if (id === undefined) return [];
  const modifiers = [...getCompounds(value, 'modifiers'), ...getCompounds(value, 'Modifiers')].flatMap(
    readModifier,
  );
  return [
    { name: attributeName(id), base: getNumber(value, 'base') ?? getNumber(value, 'Base') ?? 0, modifiers },
  ];
}

/** Items list their modifiers in the same way. */
export function readModifier(entry: Compound): AttributeModifier[] {
  const id = getString(entry, 'id') ?? readUuid(entry) ?? readUuid(entry, 'uuid');
  const named = OPERATIONS.find((operation) => operation === getString(entry, 'operation'));
  const operation = named ?? OPERATIONS.at(getNumber(entry, 'Operation') ?? 0);
  if (id === undefined || !operation) return [];
  const amount = getNumber(entry, 'amount') ?? getNumber(entry, 'Amount') ?? 0;
  return [{ id: withNamespace(id), name: getString(entry, 'Name'), amount, operation }];
}

export function writeAttributes(attributes: readonly Attribute[], version: number): Tag {
  const entries = attributes.map(({ name, base, modifiers }) => {
    const id = tag.string(idOf(name, version));
    const saved = modifiers.map((modifier) => tag.compound(writeModifier(modifier, version)));
    const list = saved.length > 0 ? tag.list(saved) : undefined;
    return hasNamedModifiers(version)
      ? compound({ id, base: tag.double(base), modifiers: list })
      : compound({ Name: id, Base: tag.double(base), Modifiers: list });
  });
  return compoundList(entries);
}

function writeModifier({ id, name = '', amount, operation }: AttributeModifier, version: number): Compound {
  if (hasNamedModifiers(version))
    return compound({ id: tag.string(id), amount: tag.double(amount), operation: tag.string(operation) });
  const uuid = short(id);
  const [UUIDMost, UUIDLeast] = version < NAMESPACED && /^[\da-f-]{36}$/.test(uuid) ? uuidHalves(uuid) : [];
  return compound({
    ...(UUIDMost ? { UUIDMost, UUIDLeast } : { UUID: uuidTag(uuid) }),
    Name: tag.string(name),
    Amount: tag.double(amount),
    Operation: tag.int(OPERATIONS.indexOf(operation)),
  });
}

/** With its modifiers applied, and kept within its range. */
export function totalOf({ name, base, modifiers }: Attribute): number {
  for (const { operation, amount } of modifiers) if (operation === 'add_value') base += amount;
  let total = base;
  for (const { operation, amount } of modifiers)
    if (operation === 'add_multiplied_base') total += base * amount;
  for (const { operation, amount } of modifiers)
    if (operation === 'add_multiplied_total') total *= 1 + amount;
  const [, min = -Infinity, max = Infinity] = RANGES[name] ?? [];
  return Number.isNaN(total) ? min : clamp(total, min, max);
}
