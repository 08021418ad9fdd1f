# Builds the stored project, in an imported world whose own data pack is enabled.
function load "pack"
setblock 0 1 0 example:timer
fields 0 1 0 set interval 6
setblock 1 1 0 redstone_lamp
schedule every 10 as skipping run function show:skips
schedule every 15 as failing run function show:fails
setblock 6 1 0 command_block{Command:"summon armor_stand 6 3 0"}
schedule in 35 run setblock 7 1 0 redstone_block
tick step 5
function show:skips
give 8 1 0 emerald_block
schedule in 40 run give 9 1 0 emerald_block
tick step 15
