// Changes to particular kinds of entity, among them those that were split into several.
import { compoundTag, getCompound, getNumber, getString, numberOf, tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { PAINTING_FACINGS } from '../../engine/edits/hanging.ts';
import { asDraft, idIn, idTag, take, update, within, words } from './draft.ts';
import { entity, values } from './rule.ts';

export const frameFacing = entity(
  'item_frame',
  values(
    'Facing',
    (value) => tag.byte(PAINTING_FACINGS[(numberOf(value) ?? 0) & 3]),
    (value, subject) => {
      const place = PAINTING_FACINGS.findIndex((direction) => direction === numberOf(value));
      return place >= 0 ? tag.byte(place) : void subject.leaveOut('its place on a floor or a ceiling');
    },
  ),
);

export const paintingNames = entity(
  'painting',
  values(
    'Motive',
    ({ value }) =>
      idTag(
        String(value)
          .replace(/(?<=[a-z])[A-Z]/g, '_$&')
          .toLowerCase(),
      ),
    ({ value }) =>
      tag.string(short(String(value)).replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())),
  ),
);

/** A tamed ocelot was a cat. */
export const cats = entity('ocelot cat', {
  forwards(data) {
    if (getNumber(data, 'CatType')) data.set('id', idTag('cat'));
  },
  backwards(data, subject) {
    if (subject.id !== 'cat') return;
    data.set('id', idTag('ocelot'));
    const type = getNumber(data, 'CatType') ?? 0;
    if (type >= 1 && type <= 3) return;
    data.set('CatType', tag.int(1));
    subject.leaveOut('its coat');
  },
});

/** By `Profession`, and then by `Career` from 1. */
const CAREERS = [
  'farmer fisherman shepherd fletcher',
  'librarian cartographer',
  'cleric',
  'armorer weaponsmith toolsmith',
  'butcher leatherworker',
  'nitwit',
].map(words);

export const villagers = entity('villager zombie_villager', {
  forwards(data) {
    if (!data.has('Profession')) return;
    const [profession = 0, career = 1, level = 1] = ['Profession', 'Career', 'CareerLevel'].map((key) =>
      numberOf(take(data, key)),
    );
    const careers = CAREERS[profession] ?? ['none'];
    data.set(
      'VillagerData',
      compoundTag({
        type: idTag('plains'),
        profession: idTag(careers[career - 1] ?? careers[0]),
        level: tag.int(Math.max(1, level)),
      }),
    );
  },
  backwards(data, subject) {
    const villager = asDraft(take(data, 'VillagerData'));
    if (!villager) return;
    const name = idIn(villager, 'profession');
    const profession = CAREERS.findIndex((careers) => careers.includes(name));
    if (profession < 0) return subject.leaveOut(`the profession ${name}`);
    data.set('Profession', tag.int(profession));
    data.set('Career', tag.int(CAREERS[profession].indexOf(name) + 1));
    data.set('CareerLevel', tag.int(getNumber(villager, 'level') ?? 1));
  },
});

export const memories = entity('villager', {
  forwards(data) {
    for (const all of within(data, 'Brain.memories'))
      for (const [key, value] of all) all.set(key, compoundTag({ value }));
  },
  backwards(data) {
    for (const all of within(data, 'Brain.memories'))
      for (const key of all.keys()) update(all, key, (memory) => asDraft(memory)?.get('value') ?? memory);
  },
});

export const boats = entity('*', {
  forwards(data, { id }) {
    if (id !== 'boat' && id !== 'chest_boat') return;
    const wood = getString(data, 'Type') ?? 'oak';
    data.delete('Type');
    data.set('id', idTag(`${wood}_${wood === 'bamboo' ? id.replace('boat', 'raft') : id}`));
  },
  backwards(data, { id }) {
    const [, wood, chest = ''] = /^(?!chest_)(\w+?)_(chest_)?(?:boat|raft)$/.exec(id) ?? [];
    if (wood && data.has('id')) data.set('id', idTag(`${chest}boat`)).set('Type', tag.string(wood));
  },
});

/** A minecart ignored its `DisplayState` without this flag. */
export const displayedBlocks = entity('*', {
  forwards(data) {
    if (!take(data, 'CustomDisplayTile')?.value) data.delete('DisplayState');
  },
  backwards(data) {
    if (data.has('DisplayState')) data.set('CustomDisplayTile', tag.byte(1));
  },
});

export const thrownPotions = entity('potion splash_potion lingering_potion', {
  forwards(data) {
    const lingers = idIn(getCompound(data, 'Item')) === 'lingering_potion';
    data.set('id', idTag(lingers ? 'lingering_potion' : 'splash_potion'));
  },
  backwards: (data) => void data.set('id', idTag('potion')),
});
