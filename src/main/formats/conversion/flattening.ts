// 1.13 gave every item a name of its own in place of an id and a damage value, as it did every block.
import { OLD_ITEM_NAMES, OLD_ITEMS, OLD_NAMES } from '#shared/blocks/numeric.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { catching } from '#shared/errors.ts';
import { getNumber, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { writeState } from '../../game/blocks/state-tags.ts';
import { codeOfState, stateOfCode } from '../legacy/codes.ts';
import { idOfOldName } from '../legacy/variants.ts';
import { readPaletteEntry, wholeState } from '../palette.ts';
import { VERSION } from '../versions.ts';
import { asDraft, dropIfEmpty, idIn, idTag, opened, take, words } from './draft.ts';
import {
  at,
  blockEntity,
  entity,
  inverted,
  item,
  keys,
  lookUp,
  named,
  nothing,
  renamed,
  values,
} from './rule.ts';
import type { Conversion, Renames } from './rule.ts';
import { namedBlocks } from './states.ts';

const WEARS_OUT =
  /_(sword|shovel|pickaxe|axe|hoe|helmet|chestplate|leggings|boots)$|^(bow|carrot_on_a_stick|elytra|fishing_rod|flint_and_steel|shears|shield)$/;
/** Eggs took their mobs' new names at once. */
const EGGS: Renames = { evocation_illager: 'evoker', vindication_illager: 'vindicator' };
const OLD_ITEMS_BY_NAME = inverted(Object.fromEntries(Object.entries(OLD_ITEMS).reverse()));

const damageKeyOf = (name: string): string | undefined =>
  name === 'filled_map' ? 'map' : WEARS_OUT.test(name) ? 'Damage' : undefined;

const items: Conversion = {
  forwards(data) {
    const old = idIn(data) || OLD_ITEM_NAMES[getNumber(data, 'id') ?? -1];
    if (!old || old.includes(':')) return;
    const damage = numberOf(take(data, 'Damage')) ?? 0;
    const mob = old === 'spawn_egg' && idIn(asDraft(asDraft(data.get('tag'))?.get('EntityTag')));
    const name = mob
      ? `${lookUp(EGGS, mob) ?? mob}_spawn_egg`
      : (lookUp(OLD_ITEMS, `${old}:${damage}`) ?? lookUp(OLD_ITEMS, `${old}:0`) ?? old);
    data.set('id', idTag(name));
    if (old === 'banner') take(asDraft(asDraft(data.get('tag'))?.get('BlockEntityTag')), 'Base');
    const key = damageKeyOf(name);
    if (key) opened(data, 'tag').set(key, tag.int(damage));
  },
  backwards(data, { id }) {
    if (id.includes(':') || data.has('Damage')) return;
    const mob = /^(.+)_spawn_egg$/.exec(id)?.[1];
    if (mob) opened(opened(data, 'tag'), 'EntityTag').set('id', idTag(lookUp(inverted(EGGS), mob) ?? mob));
    const [old, variant = '0'] = (mob ? 'spawn_egg' : (lookUp(OLD_ITEMS_BY_NAME, id) ?? id)).split(':');
    const key = damageKeyOf(id);
    const damage = key ? numberOf(take(asDraft(data.get('tag')), key)) : undefined;
    data.set('id', idTag(old)).set('Damage', tag.short(damage ?? Number(variant)));
    dropIfEmpty(data, 'tag');
  },
};

/** A block's id or old name, and its data, became a state. */
function state(blockKey: string, dataKey: string, key: string, byName = true): Conversion {
  return {
    forwards(data) {
      const block = take(data, blockKey);
      if (!block) return;
      const id = block.type === 'string' ? idOfOldName(String(idTag(block.value).value)) : numberOf(block);
      const code = (((id ?? 0) & 4095) << 4) | ((numberOf(take(data, dataKey)) ?? 0) & 15);
      data.set(key, writeState(stateOfCode(code), VERSION.flattened));
    },
    backwards(data, subject) {
      const stored = take(data, key);
      if (!stored) return;
      const code = catching(
        () => codeOfState(readPaletteEntry(stored)),
        () => undefined,
      );
      if (code === undefined) return subject.leaveOut(key);
      data.set(blockKey, byName ? idTag(OLD_NAMES[code >> 4] ?? 'air') : tag.int(code >> 4));
      data.set(dataKey, tag.int(code & 15));
    },
  };
}

/** Dyes were numbered from black, and colours are from white. */
function colour(key: string): Conversion {
  const reversed = (value: Tag): Tag =>
    typeof value.value === 'number' ? ({ type: value.type, value: 15 - value.value } as Tag) : value;
  return values(key, reversed, reversed);
}

/** These are now part of the block's state, from which they are written again. */
const inState = (names: string): Conversion => ({
  forwards: (data) => words(names).forEach((key) => data.delete(key)),
  backwards: nothing,
});

/** An old name stands for its first kind, as the game has it. */
const blockNames = namedBlocks(
  (block) => {
    const id = idOfOldName(block.name);
    return id === undefined ? block : stateOfCode(id << 4);
  },
  (block) => {
    const code = catching(
      () => codeOfState(wholeState(block, VERSION.flattened)),
      () => undefined,
    );
    const name = code === undefined ? undefined : OLD_NAMES[code >> 4];
    return name ? { ...block, name: withNamespace(name) } : block;
  },
);

export const flattening = [
  ...blockNames,
  item('shield', at('tag.BlockEntityTag', colour('Base'))),
  item('*', items),
  entity('wolf', colour('CollarColor')),
  entity('falling_block', state('Block', 'Data', 'BlockState')),
  entity('enderman', state('carried', 'carriedData', 'carriedBlockState', false)),
  entity('arrow spectral_arrow', state('inTile', 'inData', 'inBlockState')),
  entity('*', state('DisplayTile', 'DisplayData', 'DisplayState')),
  blockEntity('piston', state('blockId', 'blockData', 'blockState', false)),
  blockEntity('banner', at('Patterns', colour('Color'))),
  blockEntity('skull', inState('SkullType Rot')),
  blockEntity('bed', inState('color')),
  blockEntity('jukebox', inState('Record')),
];

const ENCHANTMENTS: string[] = [];
for (const [first, names] of Object.entries({
  0: `protection fire_protection feather_falling blast_protection projectile_protection respiration aqua_affinity
    thorns depth_strider frost_walker binding_curse`,
  16: 'sharpness smite bane_of_arthropods knockback fire_aspect looting sweeping',
  32: 'efficiency silk_touch unbreaking fortune',
  48: 'power punch flame infinity',
  61: 'luck_of_the_sea lure',
  65: 'loyalty impaling riptide channeling',
  70: 'mending vanishing_curse',
})) {
  words(names).forEach((name, place) => (ENCHANTMENTS[Number(first) + place] = name));
}

export const enchantmentNames = item(
  '*',
  at(
    'tag',
    keys({ ench: 'Enchantments' }),
    at('Enchantments StoredEnchantments', named('id', ENCHANTMENTS, tag.short)),
  ),
);

/** `ids` lists `OldId=new_id`, or only the old one where it merely left `CamelCase`. A mod's stays as it is. */
function namespaced(ids: string): Conversion {
  const pairs = words(ids).map((pair) => pair.split('='));
  const newIds: Renames = Object.fromEntries(
    pairs.map(([old, name = old.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()]) => [old, name]),
  );
  const oldIds = inverted(newIds);
  return {
    forwards: renamed(newIds).forwards,
    backwards(data) {
      const old = lookUp(oldIds, idIn(data));
      if (old) data.set('id', tag.string(old));
    },
  };
}

export const namespacedIds = [
  blockEntity(
    '*',
    namespaced(`Banner Beacon Chest Comparator Dropper EndGateway EnderChest FlowerPot Furnace Hopper MobSpawner Piston Sign Skull
        Airportal=end_portal Cauldron=brewing_stand Control=command_block DLDetector=daylight_detector
        EnchantTable=enchanting_table Music=noteblock RecordPlayer=jukebox Structure=structure_block Trap=dispenser`),
  ),
  entity(
    '*',
    namespaced(`AreaEffectCloud ArmorStand Arrow Bat Blaze Boat CaveSpider Chicken Cow Creeper DragonFireball EnderCrystal
        EnderDragon Enderman Endermite EyeOfEnderSignal Fireball Ghast Giant Guardian Item ItemFrame LeashKnot Painting
        Pig PolarBear Rabbit Sheep Shulker ShulkerBullet Silverfish Skeleton Slime SmallFireball Snowball SpectralArrow
        Spider Squid Villager VillagerGolem Witch WitherSkull Wolf Zombie
        Donkey ElderGuardian Horse Husk Mule SkeletonHorse Stray WitherSkeleton ZombieHorse ZombieVillager
        FallingSand=falling_block FireworksRocketEntity=fireworks_rocket LavaSlime=magma_cube
        MinecartChest=chest_minecart MinecartCommandBlock=commandblock_minecart MinecartFurnace=furnace_minecart
        MinecartHopper=hopper_minecart MinecartRideable=minecart MinecartSpawner=spawner_minecart
        MinecartTNT=tnt_minecart MushroomCow=mooshroom Ozelot=ocelot PigZombie=zombie_pigman PrimedTnt=tnt
        SnowMan=snowman ThrownEgg=egg ThrownEnderpearl=ender_pearl ThrownExpBottle=xp_bottle ThrownPotion=potion
        WitherBoss=wither XPOrb=xp_orb`),
  ),
];
