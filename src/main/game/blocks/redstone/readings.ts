// What comparators read from blocks other than plain containers.
import { getCompound, getList, getNumber, type Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { named, type Family } from '../family.ts';
import { MAX_POWER } from '../power.ts';

const CAKE_SLICES = 7;
const MAX_ANCHOR_CHARGES = 4;
const STATUE_POSES = ['standing', 'sitting', 'running', 'star'];

function pagesOf(book: Compound | undefined): number {
  const components = getCompound(book, 'components');
  const content =
    getCompound(components, 'minecraft:written_book_content') ??
    getCompound(components, 'minecraft:writable_book_content') ??
    getCompound(book, 'tag');
  return getList(content, 'pages').length;
}

function pageOn({ block, data }: BlockRef): number {
  if (!block.is('has_book')) return 0;
  const pages = pagesOf(getCompound(data, 'Book'));
  const progress = pages > 1 ? Math.min(1, (getNumber(data, 'Page') ?? 0) / (pages - 1)) : 1;
  return Math.floor(progress * (MAX_POWER - 1)) + 1;
}

const READINGS: Record<string, (ref: BlockRef) => number> = {
  'cauldron water_cauldron powder_snow_cauldron': ({ block }) => block.number('level'),
  lava_cauldron: () => 3,
  '*cake': ({ block }) => 2 * (CAKE_SLICES - block.number('bites')),
  'beehive bee_nest': ({ block }) => block.number('honey_level'),
  end_portal_frame: ({ block }) => (block.is('eye') ? MAX_POWER : 0),
  respawn_anchor: ({ block }) => Math.floor((block.number('charges') / MAX_ANCHOR_CHARGES) * MAX_POWER),
  '*copper_golem_statue': ({ block }) => STATUE_POSES.indexOf(block.properties.copper_golem_pose) + 1,
  '*sculk_sensor': ({ block, data }) =>
    block.power > 0 ? (getNumber(data, 'last_vibration_frequency') ?? 0) : 0,
  lectern: pageOn,
};

export const readableBlocks: Family[] = Object.entries(READINGS).map(([names, reading]) => ({
  members: named(names),
  reading,
}));
