// What a block drops when neither a pack nor the game's jar says: itself, but for the commonest exceptions.
import { compoundList, compoundTag, getCompounds, type Compound } from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { named } from '../blocks/family.ts';
import { containerComponent, withComponent, withOldTags } from '../items/components.ts';
import { idOf, ITEM_COMPONENTS, newStack, type Stack } from '../items/stack.ts';

const dropsNothing =
  named(`*glass *glass_pane *ice *_leaves grass short_grass tall_grass *fern *seagrass vine *cake
  *spawner budding_amethyst *_amethyst_bud infested_* suspicious_* sculk* snow bee_nest turtle_egg frogspawn dead_bush
  !tinted_glass`);

const OTHER_ITEMS = Object.entries({
  stone: 'cobblestone',
  deepslate: 'cobbled_deepslate',
  'grass_block mycelium podzol dirt_path farmland': 'dirt',
  '*_nylium': 'netherrack',
  redstone_wire: 'redstone',
  'tripwire cobweb': 'string',
  kelp_plant: 'kelp',
  bamboo_sapling: 'bamboo',
  carrots: 'carrot',
  potatoes: 'potato',
  cocoa: 'cocoa_beans',
  melon: 'melon_slice',
  sweet_berry_bush: 'sweet_berries',
  'potted_*': 'flower_pot',
  '*_cauldron': 'cauldron',
}).map(([names, item]) => ({ test: named(names), item }));

function withContents(box: Stack, data: Compound | undefined, version: number): Stack {
  const items = getCompounds(data, 'Items');
  const name = data?.get('CustomName');
  if (version < ITEM_COMPONENTS) {
    const BlockEntityTag = compoundTag({ Items: compoundList(items) });
    const display = name && compoundTag({ Name: name });
    return items.length > 0 || name ? withOldTags(box, { BlockEntityTag, display }) : box;
  }
  const filled =
    items.length > 0 ? withComponent(box, 'minecraft:container', containerComponent(items)) : box;
  return name ? withComponent(filled, 'minecraft:custom_name', name) : filled;
}

export function usualDrops(block: Block, data: Compound | undefined, version: number): Stack[] {
  const { half, part, type } = block.properties;
  if (block.isAir || dropsNothing(block) || half === 'upper' || part === 'foot') return [];
  const other = OTHER_ITEMS.find(({ test }) => test(block))?.item;
  const stack = newStack(other ?? block.name.replace(/wall_(?=\w)/, ''));
  if (!registryOf('item', version).ids.includes(idOf(stack))) return [];
  if (stack.name.endsWith('shulker_box')) return [withContents(stack, data, version)];
  return [type === 'double' ? { ...stack, count: 2 } : stack];
}
