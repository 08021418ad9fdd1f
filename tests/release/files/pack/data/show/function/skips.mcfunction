say Before
scoreboard objectives add laps dummy
summon armor_stand 3 1 3
setblock 3 1 5 gold_block
