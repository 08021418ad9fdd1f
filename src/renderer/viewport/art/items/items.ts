// Which sprite each item has, and in what colours. Items that are blocks look like their blocks.
import { creatureOf } from '../figures/creatures.ts';
import { hashOf } from '../sheet.ts';
import { DYES, ORES, WOODS } from '../skins/palette.ts';
import { namedIn } from '../skins/skin.ts';
import type { Sprite } from './sprites.ts';

const WOOD = '8a6a3a';
const STEEL = 'c9ccd2';
const GLASS = 'c3dcec';
const PAPER = 'efe9d6';
const GREEN = '4f9a2c';

/** The colour that a word in an item's name gives it. The longest wins. */
const COLOURS: Readonly<Record<string, string>> = {
  ...ORES,
  ...Object.fromEntries(Object.entries(DYES).map(([name, [dye]]) => [name, dye])),
  ...Object.fromEntries(Object.entries(WOODS).map(([name, [planks]]) => [name, planks])),
  ...Object.fromEntries(
    `wooden b08d55, stone 8d8d90, iron d8dadf, golden f7d23e, netherite 5a4d52, chainmail 9a9ca6, leather a0643c,
    turtle 47a84a, armadillo b0716b, wolf b0716b, charcoal 3a332b, flint 45454a, amethyst a877e0, echo 0f5560,
    prismarine 7cc0b0, glowstone f0c85a, gunpowder 77777a, sugar f4f4f8, blaze f5a623, breeze 9fb0e6, bone eae6d2,
    brick b5603f, nether_brick 4a2229, resin e8741e, clay a3a9b8, slime 78c864, snowball f2f8fa, snow f2f8fa,
    magma d9741e, fire 8a3a14, wind bfcdf2, ender 1f8272, heart 2f8fd0, water 3f6fe0, lava f0701a, milk f7f7f7,
    honey f5a81e, honeycomb f5a81e, experience b6e04a, dragon e09ad0, ominous 3f7a72, cod c2a57a, salmon c0564a,
    tropical f0822a, pufferfish f0c02a, axolotl f2a8c8, tadpole 6a5238, ink 2c2a3a, glow 4ad6c0, glow_berries f7b02e,
    sweet c4223a, cocoa 7a4a24, pumpkin e39a3a, melon d8433a, glistering f5a04a, wheat d2b04c, beetroot a32638,
    carrot f08a1e, potato d2a752, poisonous b0bc52, baked dc9a34, apple d8282c, chorus 8f6a9a, spider a02c42,
    beef cf4a40, porkchop f09a9a, mutton cf5248, chicken f0c0ac, rabbit d9ae8c, rotten 9a6a3a, kelp 3c4a2c,
    phantom c5bba6, shulker 96689a, nautilus dcc3b0, knowledge 3f9a4a, enchanted_book 8a4ac0, recovery 1f5a60`
      .split(/,\s+/)
      .map((entry) => entry.split(' ')),
  ),
};
const COOKED = '9a5c32';

/** The first that matches wins. `*` is the colour that the name gives, and what follows it the colour without one. */
const RULES: readonly (readonly [RegExp, `${Sprite} ${string}`])[] = [
  [/_sword$/, `sword * ${WOOD}`],
  [/_pickaxe$/, `pickaxe * ${WOOD}`],
  [/_axe$/, `axe * ${WOOD}`],
  [/_shovel$|^brush$/, `shovel *e0cfa8 ${WOOD}`],
  [/_hoe$/, `hoe * ${WOOD}`],
  [/_spear$/, `spear * ${WOOD}`],
  [/^trident$/, 'trident c8e6dc 4f9a8a'],
  [/^mace$/, 'mace 6a6e78 9fb0e6'],
  [/_helmet$/, 'helmet *'],
  [/_chestplate$/, 'chestplate *'],
  [/_leggings$/, 'leggings *'],
  [/_boots$/, 'boots *'],
  [/^elytra$/, 'wings 8f8fae'],
  [/^saddle$|_harness$|_armor$/, `saddle *b5652f ${STEEL}`],
  [/^shield$/, `shield ${WOOD} ${STEEL}`],
  [/^bow$/, `bow ${WOOD} ${PAPER}`],
  [/^crossbow$/, `crossbow 77777a ${PAPER} ${WOOD}`],
  [/^spectral_arrow$/, `arrow f7d23e ${WOOD} f7e58a`],
  [/^tipped_arrow$/, `arrow d8433a ${WOOD} ${PAPER}`],
  [/^arrow$/, `arrow ${STEEL} ${WOOD} ${PAPER}`],
  [/^fishing_rod$|_on_a_stick$/, `line *${STEEL} ${WOOD} ${PAPER}`],
  [/^shears$/, `shears ${STEEL} 8a4a32`],
  [/^flint_and_steel$/, `striker ${STEEL} 45454a`],
  [/^(debug_)?stick$|^(blaze|breeze)_rod$/, `rod *${WOOD}`],
  [/^spyglass$/, 'rod dd7b4c'],
  [/^bone$/, 'bone *'],
  [/_ingot$|^((nether|resin)_)?brick$/, 'ingot *'],
  [/_nugget$/, 'nugget *'],
  [
    /^raw_(?!.*_block$)|^(char)?coal$|^flint$|_scrap$|^lapis_lazuli$|potato$|^honeycomb$|scute$|_shell$/,
    'lump *47a84a',
  ],
  [/^(diamond|emerald)$/, 'gem *'],
  [/_shard$|^quartz$|_crystals$|^disc_fragment|^dried_kelp$/, 'shard *3a3a40'],
  [
    /^(redstone|gunpowder|sugar|bone_meal|blaze_powder)$|_dust$|_dye$|^(rose_red|cactus_green|dandelion_yellow)$/,
    'dust *',
  ],
  [/_seeds$|_beans$|_pod$/, `seeds *${GREEN}`],
  [/(ender|spider)_eye$/, 'ball * 1a1a1e'],
  [/ball$|_pearl$|_charge$|_cream$|^heart_of|^firework_star$/, 'ball *77777a'],
  [/^cookie$|_pie$/, 'ball d0904a 6a3c1e'],
  [/(^|_)egg$(?<!(dragon|turtle|sniffer)_egg)/, 'egg *e3d2a8'],
  [/_tear$|_sac$/, 'drop *d5eef0'],
  [/^nether_star$|^end_crystal$/, 'star e6e6f5 f7e58a'],
  [/apple$|_fruit$|^beetroot$/, `fruit * ${WOOD}`],
  [/_berries$/, `berries * ${GREEN}`],
  [/^(golden_)?carrot$/, `root * ${GREEN}`],
  [/^wheat$/, `sheaf * ${WOOD}`],
  [/^bread$/, 'loaf c08a38'],
  [/_slice$/, `slice * ${GREEN} 2a2a2d`],
  [/bucket$/, `bucket *55575e ${STEEL}`],
  [/^bowl$|_stew$|_soup$/, `bowl *c8955c ${WOOD}`],
  [/(beef|porkchop|mutton|_flesh)$/, 'meat *'],
  [/(chicken|rabbit|_foot)$/, `drumstick * ${PAPER}`],
  [/(^|_)(cod|salmon)$|fish$/, 'fish * 8a7a66 1a1a1e'],
  [/^glass_bottle$/, `bottle 8fa9bd ${GLASS} ${WOOD}`],
  [/potion$|_bottle$|_breath$/, `bottle *d8489a ${GLASS} ${WOOD}`],
  [/(^|_)book$/, `book *8a4a2a f7d23e ${PAPER}`],
  [/^paper$/, `sheet ${PAPER} dcd5c0`],
  [/(^|_)map$|_pattern$/, 'sheet e3d2a0 8a7a56'],
  [/_template$/, 'plaque 4a4e5c 2c2e38 55c4dc'],
  [/_sherd$|^pottery_shard/, 'plaque 9a5843 9a5843 4a2a20'],
  [/^painting$/, `plaque ${WOOD} 7ab4e6 ${GREEN}`],
  [/item_frame$/, 'plaque *c9a468 8a4f32'],
  [/^leather$|_hide$|_membrane$/, 'hide *'],
  [/^feather$/, 'feather f2f2f5 a8a8b0'],
  [/^string$/, 'coil f2f2f5'],
  [/^lead$/, 'coil b58a5a'],
  [/compass$/, 'dial *a8abb3 3a3c44 e8402f'],
  [/^clock$/, `dial f7d23e 4a78d0 ${PAPER}`],
  [/^music_disc/, 'disc 3c3c44 *'],
  [/_key$/, 'key *c26d50 f5a623'],
  [/^name_tag$/, `tag e0c898 ${PAPER}`],
  [/_horn$/, 'horn c9c2ae 5a5446'],
  [/bundle$/, `pouch *b5703f ${PAPER}`],
  [/^firework_rocket$/, `rocket d8342c 77777a ${PAPER}`],
  [/^totem_of/, 'idol f0c84a 25cf62'],
  [/^armor_stand$/, 'stand b08d55 9a9a9c'],
  [/^(chest|tnt|command_block)_minecart$/, 'cart 9a9ca3 *c07a3a 3a3a40'],
  [/minecart$/, 'cart 9a9ca3 4a4a50 3a3a40'],
  [/_chest_(boat|raft)$/, 'boat * c98a32'],
  [/(^|_)(boat|raft)$/, `boat *b08d55 ${WOOD}`],
];

/** Without a word that gives one, `otherwise`; and without that, any. */
export function itemColour(name: string, otherwise: string): string {
  if (name.startsWith('cooked_')) return COOKED;
  if (name.includes('golden_')) return COLOURS.golden;
  const dyes = Object.values(DYES);
  return namedIn(COLOURS, name) ?? (otherwise || dyes[hashOf(name) % dyes.length][0]);
}

/** `name` has no namespace. Mods name items as the game does, so theirs are found too. */
export function knownItemRecipe(name: string): string | undefined {
  const mob = /^(.+)_spawn_egg$/.exec(name)?.[1];
  if (mob) return `item:egg ${creatureOf(mob).colours.slice(0, 2).join(' ')}`;
  const rule = RULES.find(([pattern]) => pattern.test(name))?.[1];
  return rule && `item:${rule.replace(/\*(\w*)/, (_, otherwise: string) => itemColour(name, otherwise))}`;
}

/** A pouch whose colour tells one unknown item from the next. */
export function unknownItemRecipe(name: string): string {
  return `item:pouch ${itemColour(name, '')} ${PAPER}`;
}
