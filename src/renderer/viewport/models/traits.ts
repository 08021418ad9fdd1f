// What the game decides about a block's look in code, and so no model says.
import { FOLIAGE_TINT, GRASS_TINT, UNTINTED, WATER_TINT } from './look.ts';
import type { Appearance } from './model.ts';

const TINTS: readonly (readonly [RegExp, number])[] = [
  [/:(grass_block|(short_|tall_)?grass|(large_|potted_)?fern|sugar_cane|bush)$/, GRASS_TINT],
  [/:(pink_petals|wildflowers)$/, GRASS_TINT],
  [/:spruce_leaves$/, 0x5c9163],
  [/:birch_leaves$/, 0x86ac58],
  [/:(cherry|pale_oak|azalea|flowering_azalea)_leaves$/, UNTINTED],
  [/(_leaves|:vine)$/, FOLIAGE_TINT],
  [/:(water|bubble_column|(water_)?cauldron)$/, WATER_TINT],
  [/:lily_pad$/, 0x2c8a3a],
  [/:leaf_litter$/, 0xa5753f],
  [/(melon|pumpkin)_stem$/, 0xa9c02c],
];

const GLOWING =
  /:(lava|(soul_)?fire|glowstone|sea_lantern|shroomlight|magma_block|jack_o_lantern|end_rod|redstone_wire|nether_portal|end_portal|end_gateway|\w+_froglight)$/;
const GLOWING_WHEN_LIT = /(redstone_lamp|copper_bulb)$/;
const UNDER_WATER = /:(water|bubble_column|kelp|kelp_plant|seagrass|tall_seagrass)$/;
const SEAMLESS = /(glass|glass_pane|:ice|frosted_ice|slime_block|honey_block|_bars|_grate|:barrier)$/;

export function tintOf({ name, properties }: Appearance): number {
  if (name === 'minecraft:redstone_wire') return dustColour(Number(properties.power) || 0);
  return TINTS.find(([pattern]) => pattern.test(name))?.[1] ?? UNTINTED;
}

/** For an item that has no dye of its own. */
export function itemTintOf(name: string): number {
  if (/:leather_/.test(name)) return 0xa06540;
  return /potion$|:tipped_arrow$/.test(name) ? 0x385dc6 : tintOf({ name, properties: {} });
}

/** Any power at all is clearly brighter than none, and each level is brighter than the last. */
function dustColour(power: number): number {
  if (power === 0) return 0x5a0c0c;
  return ((165 + 6 * power) << 16) | ((8 + Math.round(0.25 * power ** 2)) << 8) | 12;
}

export function glows({ name, properties }: Appearance): boolean {
  return GLOWING.test(name) || (properties.lit === 'true' && GLOWING_WHEN_LIT.test(name));
}

export function kinOf({ name }: Appearance): string {
  return SEAMLESS.test(name) ? name : '';
}

export function isFluid({ name }: Appearance): boolean {
  return /^minecraft:(water|lava|bubble_column)$/.test(name);
}

/** The fluid in a block's cell, and its depth in ninths. */
export function fluidIn(state: Appearance): { kind: 'water' | 'lava'; ninths: number } | undefined {
  const level = isFluid(state) ? Number(state.properties.level) || 0 : 0;
  const ninths = level < 8 ? 8 - level : 8;
  if (state.name === 'minecraft:lava') return { kind: 'lava', ninths };
  const wet = state.properties.waterlogged === 'true' || UNDER_WATER.test(state.name);
  return wet ? { kind: 'water', ninths } : undefined;
}
