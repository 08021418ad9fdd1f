// Until 1.11 several kinds of mob shared an id, and a number told them apart.
import { numberOf, tag } from '#shared/nbt/tag.ts';
import { take, words } from './draft.ts';
import { entity, type Rule } from './rule.ts';

const PROFESSIONS = 5;

/** `kinds` lists the new ids by that number. */
function split(shared: string, key: string, kinds: string, number = tag.int): Rule {
  const ids = words(kinds);
  return entity(`${shared} ${kinds}`, {
    forwards(data, { id }) {
      if (id !== shared) return;
      const kind = numberOf(take(data, key)) ?? 0;
      data.set('id', tag.string(ids[kind] ?? ids[0]));
      if (ids[kind] === 'ZombieVillager') data.set('Profession', tag.int(kind - 1));
    },
    backwards(data, { id }) {
      if (id === shared) return;
      const profession = id === 'ZombieVillager' ? (numberOf(take(data, 'Profession')) ?? 0) : 0;
      data.set('id', tag.string(shared)).set(key, number(ids.indexOf(id) + (profession % PROFESSIONS)));
    },
  });
}

/** 1.10 made a zombie villager's profession part of its kind. */
export const zombieTypes = entity('Zombie', {
  forwards(data) {
    const [isVillager, profession = 0] = ['IsVillager', 'VillagerProfession'].map((key) =>
      numberOf(take(data, key)),
    );
    if (isVillager && !data.has('ZombieType'))
      data.set('ZombieType', tag.int(1 + (profession % PROFESSIONS)));
  },
  backwards(data, subject) {
    const kind = numberOf(take(data, 'ZombieType')) ?? 0;
    if (kind > PROFESSIONS) subject.leaveOut('its being a husk');
    else if (kind > 0) data.set('IsVillager', tag.byte(1)).set('VillagerProfession', tag.int(kind - 1));
  },
});

export const mobKinds = [
  split('Guardian', 'Elder', 'Guardian ElderGuardian', tag.byte),
  split('Skeleton', 'SkeletonType', 'Skeleton WitherSkeleton Stray', tag.byte),
  split('Zombie', 'ZombieType', `Zombie ${'ZombieVillager '.repeat(PROFESSIONS)} Husk`),
  split('EntityHorse', 'Type', 'Horse Donkey Mule ZombieHorse SkeletonHorse'),
];
