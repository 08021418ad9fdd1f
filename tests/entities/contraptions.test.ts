// Small machines in which blocks and entities meet, and that no recording covers.
import { expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';
import { holding } from '../support/rig.ts';

const FULL_OF_TOOLS = holding(...Array(5).fill('1 shears'));
const lying = (name) => `if entity @e[type=item,nbt={Item:{id:"minecraft:${name}"}}]`;
const dispensing = (name) =>
  `= -1 0 0 dispenser[facing=east]${holding(`1 ${name}`)} ; = -2 0 0 redstone_block`;

/** `=` sets a block, `*` summons, `+` steps, and `if` or `unless` must hold. */
const MACHINES = {
  'a piston takes a detector rail from under its minecart': `= 0 0 0 piston[facing=east]
    = 1 0 0 detector_rail ; * minecart 1 0 0 ; + 2 ; if block 1 0 0 detector_rail[powered=true] ; kill @e
    = -1 0 0 redstone_block ; + 4 ; if block 2 0 0 detector_rail[powered=false]`,
  'a hopper minecart empties a composter': `= 0 0 0 rail ; = 0 1 0 composter[level=8] ; * hopper_minecart 0 0 0
    + 1 ; if block 0 1 0 composter[level=0] ; if items entity @n container.0 bone_meal`,
  'a full hopper minecart wakes a stale comparator': `= 0 0 0 rail ; = 1 0 0 stone ; = 0 1 0 chest${holding('1 stick')}
    = 1 1 0 comparator[facing=west] strict ; + 4 ; if block 1 1 0 comparator[powered=false]
    * hopper_minecart 0 0 0 ${FULL_OF_TOOLS} ; + 4 ; if block 1 1 0 comparator[powered=true]`,
  'a TNT minecart survives a short fall, and a long one onto a rail': `= 0 0 0 rail ; * tnt_minecart 0 6 0
    * tnt_minecart 3 2 0 ; + 30 ; if block 0 -1 0 stone ; if block 3 -1 0 stone`,
  'a TNT minecart goes off after a long fall': '* tnt_minecart 0 4 0 ; + 30 ; if block 0 -1 0 air',
  'an arrow holds a wooden button down, and not a stone one': `fill 3 0 0 3 0 2 stone
    = 2 0 0 oak_button[facing=west] ; = 2 0 2 stone_button[facing=west] ; * arrow 0.5 0.5 0.5 {Motion:[2d,0d,0d]}
    * arrow 0.5 0.5 2.5 {Motion:[2d,0d,0d]} ; + 40 ; if block 2 0 0 oak_button[powered=true]
    if block 2 0 2 stone_button[powered=false] ; kill @e ; + 30 ; if block 2 0 0 oak_button[powered=false]`,
  'a fire charge starts a fire': `= 1 0 0 stone ; ${dispensing('fire_charge')} ; + 8 ; if block 0 0 0 fire`,
  'a fire charge lights TNT': `= 1 0 0 tnt ; ${dispensing('fire_charge')} ; + 8 ; if entity @e[type=tnt]`,
  'a mob hatches on top of a slab': `= 0 0 0 stone_slab ; ${dispensing('pig_spawn_egg')} ; + 4
    positioned 0.5 0.5 0.5 if entity @e[type=pig,distance=0]`,
  'a bucket breaks a torch': `= 0 0 0 torch ; ${dispensing('water_bucket')} ; + 4 ; ${lying('torch')}`,
  'scaffolding falls, and lands only where it can stand': `= 0 4 0 scaffolding ; = 3 0 0 oak_fence
    = 3 4 0 scaffolding ; + 25 ; if block 0 0 0 scaffolding[distance=0] ; if block 3 1 0 air ; ${lying('scaffolding')}`,
  'sand breaks on deep snow': `= 0 0 0 snow[layers=3] ; = 0 3 0 sand ; + 20 ; if block 0 0 0 snow ; ${lying('sand')}`,
  'sand lands on powder snow': '= 0 0 0 powder_snow ; = 0 3 0 sand ; + 20 ; if block 0 1 0 sand',
  'fast concrete powder sets in a sheet of water': `= 0 5 0 water strict
    * falling_block 0 6.5 0 {BlockState:{Name:"red_concrete_powder"},Motion:[0d,-2d,0d]} ; + 1
    if block 0 5 0 red_concrete`,
  'shallow water breaks a fast fall': `= 0 0 0 water strict ; * pig 0 1.2 0 {Motion:[0d,-2d,0d],fall_distance:30d}
    + 2 ; if entity @e[type=pig,nbt={Health:10f}]`,
  'a cauldron of lava burns items': `= 0 0 0 lava_cauldron ; * ${item('0 1 0', 'stick')} ; + 10 ; unless entity @e`,
  'soul sand slows an item most of a block above it': `= 0 -1 0 soul_sand
    * ${item('0.5 0.75 0.5', 'stick', 1, 'NoGravity:1b,Motion:[0.1d,0d,0d]')} ; + 2
    positioned 0.6392 0.75 0.5 if entity @e[distance=..0.001]`,
  'honey leaves behind what only overhangs it': `= -1 2 0 piston[facing=east] ; = 0 2 0 honey_block
    = 0 2 1 obsidian ; * armor_stand 0.5 3 1.1 ; + 3 ; = -2 2 0 redstone_block ; + 4 ; if block 1 2 0 honey_block
    positioned 0.5 3 1.1 if entity @e[distance=..0.001]`,
  'a piston knocks down a frame in its way': `= -1 0 0 piston[facing=east] ; = -1 0 2 piston[facing=east]
    * item_frame 0 0 0 {Facing:5b,Item:{id:apple}} ; * glow_item_frame 0 0 2 {Facing:5b,Fixed:1b}
    fill -2 0 0 -2 0 2 redstone_block ; + 3 ; ${lying('apple')} ; ${lying('item_frame')}
    if entity @e[type=glow_item_frame]`,
  'loot goes only into the slots that take it': `= 0 0 0 coal_block ; = 1 0 0 shulker_box ; = 2 0 0 dirt
    = 3 0 0 furnace${holding('1 sand')} ; loot insert 3 0 0 mine 2 0 0 ; loot replace block 3 0 0 container.2 mine 2 0 0
    unless items block 3 0 0 container.* dirt ; loot insert 3 0 0 mine 0 0 0
    if items block 3 0 0 container.1 coal_block ; item replace block 3 0 0 container.2 with dirt
    if items block 3 0 0 container.2 dirt ; loot insert 1 0 0 mine 1 0 0 ; if items block 1 0 0 container.0 shulker_box`,
};

const SHORT_FORMS = { '=': 'setblock', '*': 'summon', '+': 'tick step' };

it.each(Object.entries(MACHINES))('%s', async (_name, script) => {
  const { run, result } = await newYard();
  for (const line of script.split(/\s*[;\n]\s*/)) {
    if (/^(if|unless|positioned) /.test(line)) expect(await result(`execute ${line}`), line).toBe(1);
    else await run(line.replace(/^[=*+]/, (sign) => SHORT_FORMS[sign]));
  }
});
