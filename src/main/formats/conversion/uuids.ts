// A UUID was two longs or a string, and became four ints in 1.16.
import { compoundTag, tag, type Tag } from '#shared/nbt/tag.ts';
import { uuidHalves, uuidOfTag, uuidTag } from '../../game/entities/uuid.ts';
import { asDraft, eachItem, take } from './draft.ts';
import { at, blockEntity, entity, inTurn, item, keys, values, type Conversion } from './rule.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function uuidOfText(text: string): Tag | undefined {
  return UUID.test(text) ? uuidTag(text) : undefined;
}

function joined(halves: readonly (Tag | undefined)[]): Tag | undefined {
  const longs = halves.flatMap((half) => (half?.type === 'long' ? [half.value] : []));
  if (longs.length < 2) return undefined;
  return tag.intArray(
    longs.flatMap((long) => [long >> 32n, long].map((word) => Number(BigInt.asIntN(32, word)))),
  );
}

function halved(saved: Tag | undefined): Tag[] | undefined {
  const uuid = uuidOfTag(saved);
  return uuid ? uuidHalves(uuid) : undefined;
}

function fromLongs(prefix: string, key = prefix): Conversion {
  const names = [`${prefix}Most`, `${prefix}Least`];
  return {
    forwards(data) {
      const uuid = joined(names.map((name) => take(data, name)));
      if (uuid) data.set(key, uuid);
    },
    backwards(data) {
      const halves = halved(data.get(key));
      if (halves) data.delete(key);
      halves?.forEach((half, place) => data.set(names[place], half));
    },
  };
}

function fromText(before: string, after = before): Conversion {
  const read = (value: Tag): Tag | undefined => (value.type === 'string' ? uuidOfText(value.value) : value);
  const write = (value: Tag): Tag => (value.type === 'intArray' ? tag.string(uuidOfTag(value) ?? '') : value);
  return inTurn(values(before, read, write), keys({ [before]: after }));
}

function fromCompound(before: string, after = before): Conversion {
  const read = (value: Tag): Tag => joined(['M', 'L'].map((key) => asDraft(value)?.get(key))) ?? value;
  const write = (value: Tag): Tag => {
    const [M, L] = halved(value) ?? [];
    return M ? compoundTag({ M, L }) : value;
  };
  return inTurn(values(before, eachItem(read), eachItem(write)), keys({ [before]: after }));
}

export const uuidArrays = [
  entity(
    '*',
    ...['UUID', 'LoveCause', 'ConversionPlayer'].map((key) => fromLongs(key)),
    at('Leash Attributes.Modifiers', fromLongs('UUID')),
    at('Gossips', fromLongs('Target')),
  ),
  entity(
    'cat parrot wolf horse donkey mule llama trader_llama skeleton_horse zombie_horse',
    fromText('OwnerUUID', 'Owner'),
  ),
  entity('area_effect_cloud evoker_fangs arrow spectral_arrow trident', fromLongs('OwnerUUID', 'Owner')),
  entity('egg ender_pearl experience_bottle snowball potion', fromCompound('owner', 'Owner')),
  entity('item', fromCompound('Owner'), fromCompound('Thrower')),
  entity('fox', fromCompound('TrustedUUIDs', 'Trusted')),
  blockEntity('conduit', fromCompound('target_uuid', 'Target')),
  blockEntity('skull', keys({ Owner: 'SkullOwner' }), at('SkullOwner', fromText('Id'))),
  item('*', at('tag.AttributeModifiers', fromLongs('UUID')), at('tag.SkullOwner', fromText('Id'))),
];
