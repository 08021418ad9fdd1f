import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { newStack, type Stack } from '../../items/stack.ts';
import { named, namePattern, type Family } from '../family.ts';

const FILLED = 7;
const READY = 8;
const RIPENING_TICKS = 20;

/** In percent. The first match counts. */
const CHANCES = Object.entries({
  100: 'cake pumpkin_pie',
  85: 'hay_block *_mushroom_block *_wart_block flowering_azalea bread baked_potato cookie torchflower pitcher_plant',
  65: `sea_pickle lily_pad pumpkin carved_pumpkin melon apple beetroot carrot cocoa_beans potato wheat *_mushroom
    mushroom_stem *_fungus nether_wart crimson_roots warped_roots shroomlight dandelion poppy blue_orchid allium
    azure_bluet *_tulip oxeye_daisy cornflower lily_of_the_valley wither_rose *_eyeblossom *fern sunflower lilac
    rose_bush peony spore_blossom azalea *moss_block big_dripleaf`,
  50: 'dried_kelp_block tall_grass flowering_azalea_leaves cactus sugar_cane vine *_vines nether_sprouts melon_slice glow_lichen',
  30: `*_leaves *_sapling *_seeds mangrove_propagule mangrove_roots dried_kelp kelp grass short_grass *_dry_grass seagrass
    *_berries *moss_carpet pale_hanging_moss pink_petals wildflowers leaf_litter small_dripleaf hanging_roots
    pitcher_pod bush firefly_bush cactus_flower`,
})
  .map(([chance, names]) => ({ chance: Number(chance), items: namePattern(names) }))
  .sort((a, b) => b.chance - a.chance);

const BONE_MEAL = newStack('bone_meal');

export const isComposter = named('composter');

/** Returns whether the composter took the item. */
export function compost(ref: BlockRef, item: Stack): boolean {
  const level = ref.block.number('level');
  const chance = CHANCES.find(({ items }) => items.test(item.name))?.chance;
  if (chance === undefined || level >= FILLED) return false;
  if (level === 0 || ref.world.random.below(100) < chance) ref.set(ref.block.with('level', level + 1));
  return true;
}

function holdsBoneMeal({ block }: BlockRef): boolean {
  return isComposter(block) && block.number('level') === READY;
}

/** Offers a ripe composter's bone meal to `take`. Returns whether it went. */
export function emptyComposter(ref: BlockRef, take: (boneMeal: Stack) => boolean): boolean {
  return holdsBoneMeal(ref) && take(BONE_MEAL) && ref.set(ref.block.with('level', 0));
}

export const composters: Family = {
  members: isComposter,
  reading: ({ block }) => block.number('level'),
  arrived(ref) {
    if (ref.block.number('level') === FILLED) ref.scheduleTick(RIPENING_TICKS);
  },
  tick(ref) {
    if (ref.block.number('level') === FILLED) ref.become(ref.block.with('level', READY));
  },
  use(ref) {
    if (!holdsBoneMeal(ref)) return false;
    dropStack(ref, BONE_MEAL, [ref.x + 0.5, ref.y + 1.01, ref.z + 0.5]);
    return ref.become(ref.block.with('level', 0));
  },
};
