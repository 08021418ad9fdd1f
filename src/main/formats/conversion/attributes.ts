// Attributes have been renamed four times, and their modifiers went from UUIDs to ids.
import { createHash } from 'node:crypto';
import { getString, tag, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { uuidOfTag } from '../../game/entities/uuid.ts';
import { idIn, idTag, take, words } from './draft.ts';
import { at, components, entity, inverted, item, keys, lookUp, named, renamed, values } from './rule.ts';
import type { Conversion, Renames } from './rule.ts';
import { uuidOfText } from './uuids.ts';

export const OPERATIONS = words('add_value add_multiplied_base add_multiplied_total');
/** A list, or until 1.21.5 a compound that holds one. */
const ON_ITEMS = 'minecraft:attribute_modifiers minecraft:attribute_modifiers.modifiers';

function renaming(
  key: string,
  forwards: (name: string) => Tag,
  backwards: (name: string) => Tag,
): Conversion {
  const own = (change: (name: string) => Tag) => (value: Tag) =>
    value.type === 'string' && !short(value.value).includes(':') ? change(short(value.value)) : value;
  return values(key, own(forwards), own(backwards));
}

const snakeCase = (key: string): Conversion =>
  renaming(
    key,
    (name) => idTag(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    (name) => tag.string(name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())),
  );

export const attributeNames = [
  entity('*', at('Attributes', snakeCase('Name'))),
  item('*', at('tag.AttributeModifiers', snakeCase('AttributeName'))),
];

const JUMP = { 'horse.jump_strength': 'generic.jump_strength' };
export const jumpStrength = [
  entity('*', at('Attributes', renamed(JUMP, 'Name'))),
  item('*', at('tag.AttributeModifiers', renamed(JUMP, 'AttributeName'))),
];

/** Those that the game itself looks for. */
const IDS_BY_UUID: Renames = {
  'cb3f55d3-645c-4f38-a497-9c13a33db5cf': 'base_attack_damage',
  'fa233e1c-4180-4865-b01b-bcce9785aca3': 'base_attack_speed',
  'b9766b59-9566-4402-bc1f-2ee2a276d836': 'baby',
  '91aeaa56-376b-4498-935b-2f7f68070635': 'effect.speed',
  '7107de5e-7ce8-4030-940e-514c1f160890': 'effect.slowness',
  'af8b6e3f-3328-4c0a-aa36-5ba2bb9dbef3': 'effect.haste',
  '55fced67-e92a-486e-9800-b47f202c4386': 'effect.mining_fatigue',
  '648d7064-6a60-4f59-8abe-c2c23a6dd7a9': 'effect.strength',
  'c0105bf3-aef8-46b0-9ebc-92943757ccbe': 'effect.jump_boost',
  '22653b89-116e-49dc-9b6b-9971489b5be5': 'effect.weakness',
};
const IDS_BY_NAME: Renames = { 'Random spawn bonus': 'random_spawn_bonus' };

const modifierId = (uuidKey: string, nameKey: string): Conversion => ({
  forwards(data) {
    const [uuid, name] = [uuidOfTag(take(data, uuidKey)), String(take(data, nameKey)?.value)];
    if (uuid) data.set('id', idTag(lookUp(IDS_BY_UUID, uuid) ?? lookUp(IDS_BY_NAME, name) ?? uuid));
  },
  backwards(data) {
    if (!getString(data, 'id')) return;
    const id = idIn(data);
    const digest = createHash('sha256').update(id).digest();
    const made = tag.intArray([0, 4, 8, 12].map((from) => digest.readInt32BE(from)));
    data.delete('id');
    data.set(uuidKey, uuidOfText(lookUp(inverted(IDS_BY_UUID), id) ?? id) ?? made);
    data.set(nameKey, tag.string(lookUp(inverted(IDS_BY_NAME), id) ?? id));
  },
});

export const attributeIds = [
  components('*', at(ON_ITEMS, modifierId('uuid', 'name'))),
  entity(
    '*',
    at(
      'Attributes.Modifiers',
      modifierId('UUID', 'Name'),
      named('Operation', OPERATIONS, tag.int, tag.string),
      keys({ Amount: 'amount', Operation: 'operation' }),
    ),
    at('Attributes', keys({ Name: 'id', Base: 'base', Modifiers: 'modifiers' })),
    keys({ Attributes: 'attributes' }),
  ),
];

const PLAYERS = words(`block_break_speed block_interaction_range entity_interaction_range mining_efficiency
  sneaking_speed submerged_mining_speed sweeping_damage_ratio`);

function prefixOf(name: string): string {
  if (name.includes('.')) return '';
  return PLAYERS.includes(name) ? 'player.' : name === 'spawn_reinforcements' ? 'zombie.' : 'generic.';
}

const unprefixed = (key: string): Conversion =>
  renaming(
    key,
    (name) => idTag(name.replace(/^(generic|player|zombie|horse)\./, '')),
    (name) => idTag(prefixOf(name) + name),
  );

export const attributePrefixes = [
  entity('*', at('attributes', unprefixed('id'))),
  components('*', at(ON_ITEMS, unprefixed('type'))),
];
