import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Faces } from '../../../engine/ticking/material.ts';
import data from './properties.generated.json' with { type: 'json' };

/** What matters of a state's collision shape. */
interface Collision {
  readonly empty: boolean;
  /** Large enough to count as solid. */
  readonly bulky: boolean;
  readonly closed: Faces;
  readonly centre: Faces;
  readonly rim: Faces;
  /** The arms of a wall below that its underside would cover. */
  readonly overhangs: Faces;
}

/** `stone` and `wood` are what a pickaxe and an axe break. */
type Trait = 'unbreakable' | 'stone' | 'wood' | 'other';

/** A number for each state of a block. */
export interface ByState {
  /** The properties whose values, joined by commas, are the keys of `others`. */
  readonly by: readonly string[];
  readonly usual: number;
  readonly others: Readonly<Record<string, number | undefined>>;
}

type Entry = [shape: number, trait: Trait];

const SHAPES: readonly ByState[] = data.shapes;
const BLOCKS = new Map(Object.entries(data.blocks) as [string, Entry][]);

/** A block that the table lacks is taken to be like the one here that ends in the same words. */
const STAND_INS =
  `stone_stairs stone_slab cobblestone_wall oak_fence oak_fence_gate glass_pane iron_bars oak_door
  oak_trapdoor stone_button stone_pressure_plate oak_wall_hanging_sign oak_hanging_sign oak_wall_sign oak_sign
  white_carpet oak_leaves oak_sapling oak_planks oak_log oak_wood oak_shelf soul_torch white_bed`.split(
    /\s+/,
  );

export function tableNameOf({ shortName }: Block): string {
  const standIn = (): string =>
    STAND_INS.find((name) => shortName.endsWith(name.slice(name.indexOf('_')))) ?? 'stone';
  if (shortName === 'sulfur_spike') return 'pointed_dripstone';
  return BLOCKS.has(shortName) ? shortName : standIn();
}

const entryOf = (block: Block): Entry => BLOCKS.get(tableNameOf(block)) as Entry;

export function valueFor({ by, usual, others }: ByState, block: Block): number {
  return others[by.map((name) => block.properties[name]).join()] ?? usual;
}

export const collisionOf = perBlock((block): Collision => {
  return data.profiles[valueFor(SHAPES[entryOf(block)[0]], block)];
});

export function traitOf(block: Block): Trait {
  return entryOf(block)[1];
}
