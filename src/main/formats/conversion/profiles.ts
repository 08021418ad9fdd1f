// A head's owner became a player's profile in 1.20.5.
import { asList, compoundTag, getCompounds, getString, tag, type Tag } from '#shared/nbt/tag.ts';
import { asDraft, opened, put, type Draft } from './draft.ts';
import { blockEntity, keys, nothing, values } from './rule.ts';

export function profileOf(owner: Tag): Tag {
  const old = asDraft(owner);
  if (!old) return compoundTag({ name: owner });
  const lists = asDraft(old.get('Properties'));
  const properties = [...(lists?.keys() ?? [])].flatMap((name) =>
    getCompounds(lists, name).map((each) =>
      compoundTag({ name: tag.string(name), value: each.get('Value'), signature: each.get('Signature') }),
    ),
  );
  // The game now refuses a name that no player could have.
  const name = /^[!-~]{1,16}$/.test(getString(old, 'Name') ?? '') ? old.get('Name') : undefined;
  return compoundTag({
    name,
    id: old.get('Id'),
    properties: properties.length > 0 ? tag.list(properties) : undefined,
  });
}

export function ownerOf(profile: Tag): Tag {
  const given = asDraft(profile);
  if (!given) return compoundTag({ Name: profile });
  const owner: Draft = new Map();
  put(owner, 'Name', given.get('name'));
  put(owner, 'Id', given.get('id'));
  for (const each of getCompounds(given, 'properties')) {
    const [lists, name] = [opened(owner, 'Properties'), getString(each, 'name') ?? ''];
    const entry = compoundTag({ Value: each.get('value'), Signature: each.get('signature') });
    lists.set(name, tag.list([...asList(lists.get(name)), entry]));
  }
  return tag.compound(owner);
}

export const skullProfile = blockEntity(
  'skull',
  { ...keys({ ExtraType: 'SkullOwner' }), backwards: nothing },
  values('SkullOwner', profileOf, ownerOf),
  keys({ SkullOwner: 'profile' }),
);
