fill 0 0 0 3 0 1 stone
setblock 0 1 0 redstone_block
setblock 1 1 0 redstone_wire
setblock 2 1 0 redstone_lamp
setblock 3 1 1 chest{Items:[{Slot:0b,id:"minecraft:apple",count:3}]}
schedule in 5 run setblock 0 1 0 air
tick step 10
export "now.schem" schem box 0 0 0 3 1 1
export "now.schem" box 0 0 0 3 1 1
export "now.schem" schem2 box 0 0 0 3 1 1 force
export "early.litematic" litematic at 0 box 0 0 0 3 1 1
export "early.nbt" structure at 0 box 0 0 0 3 1 1
export "early.snbt" snbt at 0 box 0 0 0 3 1 1
export "saved" world
export "both" world+datapack at 0
export "show.zip" datapack at 0
place file "early.litematic" 0 10 0
place file "early.nbt" 0 13 0 paste
place file "early.snbt" 0 16 0 paste-known-shape
place file "now.schem" 0 19 0 loaded
clipboard load "now.schem"
paste 0 22 0
blocks 0 10 0 3 23 0
block 3 11 1
hash
events export "events.jsonl"
events export "events.csv" schedule.fired force
probe add 1 1 0
probe export "waves.vcd"
probe export "waves.csv" force
place file "missing.schem" 0 0 0
