give 0 0 0 gold_block
presents
schedule in 2 run give 1 0 0 iron_block
function define show:present give 2 0 0 emerald_block
function show:present
execute positioned 3 0 0 run give ~ ~ ~ diamond_block
hash
setblock 0 5 0 example:timer
fields 0 5 0 set interval 4
fields 0 5 0
setblock 1 5 0 redstone_lamp
tick step 4
blocks 0 0 0 3 5 0
extension list
extension reload
give 4 0 0 stone
use 0 5 0
schedule list
help
help fill
