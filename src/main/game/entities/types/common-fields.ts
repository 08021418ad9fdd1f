// The fields that every entity has, and the values that several types hold.
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import { compound, EMPTY_COMPOUND, getNumber, getString, tag, type Tag } from '#shared/nbt/tag.ts';
import { ITEM_COMPONENTS } from '../../items/stack.ts';
import { uuidOfTag, uuidTag } from '../uuid.ts';
import {
  byte,
  countdown,
  flag,
  id,
  int,
  listOf,
  ofType,
  rareFlag,
  record,
  short,
  since,
  unlessEmpty,
  until,
  type Field,
  type Fields,
} from './field.ts';

export const NOTHING = tag.compound(EMPTY_COMPOUND);
export const NO_ITEMS = tag.list([]);

export const uuid: Field = {
  read(given) {
    const found = uuidOfTag(given);
    return found ? uuidTag(found) : undefined;
  },
};

function readText(given: Tag, version: number): Tag | undefined {
  const parsed = textFromStored(given, version);
  return parsed.ok ? textToStored(parsed.value, version) : undefined;
}

/** JSON in a string, and from 1.21.5 tags. */
export function text(fallback?: string): Field[] {
  const [json, plain] = fallback === undefined ? [] : [JSON.stringify(fallback), fallback].map(tag.string);
  return [
    until('1.21.5', { read: readText, fallback: json }),
    since('1.21.5', { read: readText, fallback: plain }),
  ];
}

const stackParts = record({
  Slot: byte(),
  id: id(),
  Count: until('1.20.5', byte(0)),
  tag: until('1.20.5', ofType('compound')),
  count: since('1.20.5', int(1)),
  components: since('1.20.5', unlessEmpty({ read: withNamespacedKeys })),
});

function withNamespacedKeys(given: Tag): Tag | undefined {
  if (given.type !== 'compound') return undefined;
  if (given.value.keys().every((key) => key.includes(':'))) return given;
  const named = (key: string): string => (key.includes(':') ? key : key.replace(/^!?/, '$&minecraft:'));
  return tag.compound(new Map([...given.value].map(([key, value]) => [named(key), value])));
}

/** An empty stack is left out. */
export const itemStack: Field = {
  read(given, version) {
    const stack = stackParts.read(given, version);
    if (stack?.type !== 'compound' || (getString(stack.value, 'id') ?? 'minecraft:air') === 'minecraft:air')
      return undefined;
    return (getNumber(stack.value, version < ITEM_COMPONENTS ? 'Count' : 'count') ?? 0) > 0
      ? stack
      : undefined;
  },
};

export const inventory = listOf(itemStack, NO_ITEMS);

/** A list with a place for each slot, in which an empty one is `{}`. */
export function slots(count: number): Field {
  const filled = (stack: (slot: number) => Tag | undefined): Tag =>
    tag.list(Array.from({ length: count }, (_, slot) => stack(slot) ?? NOTHING));
  return {
    fallback: filled(() => undefined),
    read: (given, version) =>
      given.type === 'list'
        ? filled((slot) => itemStack.read(given.value[slot] ?? NOTHING, version))
        : undefined,
  };
}

export function blockState(fallback?: string): Field {
  const parts = { Name: id(fallback ?? 'minecraft:air'), Properties: unlessEmpty(ofType('compound')) };
  return record(parts, fallback ? compound({ Name: tag.string(fallback) }) : undefined);
}

export const FREE_DATA = since('1.21.5', unlessEmpty(ofType('compound')));

/** Position, motion, rotation, UUID, tags and flags are columns of the table, and not among these. */
export const ENTITY_FIELDS: Fields = {
  Air: short(300),
  CustomName: text(),
  CustomNameVisible: rareFlag,
  Fire: [until('1.21.6', countdown(short(-1))), since('1.21.6', countdown(short(0)))],
  Glowing: rareFlag,
  HasVisualFire: since('1.17', rareFlag),
  Invulnerable: flag(),
  PortalCooldown: countdown(int(0)),
  Silent: rareFlag,
  TicksFrozen: since('1.17', int()),
  data: FREE_DATA,
};
