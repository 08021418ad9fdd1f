// The demo's data pack: a lantern that goes up and down the road, a bell to ring, and a test of the bell.
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { packFormatOf } from '#shared/packs/pack-formats.ts';
import { CENTRE, GROUND, ROAD } from './layout.ts';
import { SHOW_TICKS } from './show.ts';

export const PACK_NAME = 'castle';

const FORMAT = packFormatOf(NEWEST_TABLE);
const DUSK = SHOW_TICKS / 2;
const BELL = `${ROAD.west - 1} ${GROUND + 1} ${ROAD.south - 8}`;

const FUNCTIONS = {
  load: `# Runs once, and again after each change to the pack.
scoreboard objectives add castle dummy {text:"The castle",color:"gold",bold:true}
scoreboard objectives add castle.bell trigger
scoreboard objectives setdisplay sidebar castle
scoreboard players add Visitors castle 0
scoreboard players add Rings castle 0
bossbar add castle:day "Day and night"
bossbar set castle:day max ${SHOW_TICKS}
bossbar set castle:day color yellow
execute unless entity @e[tag=castle.lantern] run function castle:furnish`,

  furnish: `summon block_display ${CENTRE}.0 ${GROUND + 4} ${ROAD.south - 4}.0 {Tags:[castle.lantern],block_state:{Name:"lantern"}}
setblock ${BELL} bell
summon interaction ${BELL} {Tags:[castle.bell],CustomName:"Bell",width:1.5f,height:1.5f}`,

  tick: `scoreboard players add #time castle 1
execute if score #time castle matches ${SHOW_TICKS}.. run scoreboard players set #time castle 0
execute store result bossbar castle:day value run scoreboard players get #time castle
execute as @e[tag=castle.lantern] at @s run function castle:lantern
execute as @a[tag=!castle.welcomed] run function castle:welcome

# The bell rings for the link in the chat, and for a click on it.
scoreboard players enable @a castle.bell
execute as @e[tag=castle.bell] on target run scoreboard players set @s castle.bell 1
data remove entity @n[tag=castle.bell] interaction
execute as @a[scores={castle.bell=1..}] at @s run function castle:ring`,

  lantern: `# North by day, and south by night.
execute if score #time castle matches ..${DUSK - 1} run teleport @s ~ ~ ~-0.25
execute if score #time castle matches ${DUSK}.. run teleport @s ~ ~ ~0.25
particle flame ~0.5 ~0.5 ~0.5 0.1 0.1 0.1 0.01 2 force`,

  welcome: `tag @s add castle.welcomed
scoreboard players add Visitors castle 1
bossbar set castle:day players @a
title @s subtitle {selector:"@s"}
title @s title {text:"Welcome",color:"gold"}
tellraw @s ["The gate opens by day. ",{text:"[Ring the bell]",color:"aqua",click_event:{action:"run_command",command:"/trigger castle.bell"}}]`,

  ring: `scoreboard players set @s castle.bell 0
scoreboard players add Rings castle 1
execute store result storage castle:bell rung_at int 1 run scoreboard players get #time castle
playsound block.bell.use block @a
title @a actionbar [{selector:"@s"}," rings the bell"]`,
};

const BELL_TEST = `#> The link in the chat rings the bell once
# @dummy
await entity @s[tag=castle.welcomed]
scoreboard players set Rings castle 0
trigger castle.bell
await delay 3t
assert score Rings castle matches 1`;

/** By path. */
export const PACK_FILES: Readonly<Record<string, string>> = {
  'pack.mcmeta': JSON.stringify({
    pack: { description: "The demo's bell and lantern", min_format: FORMAT, max_format: FORMAT },
  }),
  'data/minecraft/tags/function/load.json': '{ "values": ["castle:load"] }',
  'data/minecraft/tags/function/tick.json': '{ "values": ["castle:tick"] }',
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([name, text]) => [`data/castle/function/${name}.mcfunction`, text]),
  ),
  'data/castle/test/bell.mcfunction': BELL_TEST,
};
