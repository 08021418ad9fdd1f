tick query
hash
count
schedule list
block 6 1 2
block 6 2 2
storage list show:notes
function show show:rubble
entity list
branch list
bookmark list
breakpoint list
probe list
events message
events test

datapack list
datapack check
score Alex points
score clock points
why score Alex points
why data arena:state round
why bossbar arena:timer
why entity Alex
game team list red
game data get storage arena:state list[1]
game data get entity Alex Inventory[0].count
game data get entity @n[type=tnt] Motion[1] 1000
game data get entity @n[type=marker] data.laps
game execute if entity @a[advancements={arena:join=true}]
game stopwatch query arena:lap 20
game gamerule keep_inventory
biome 0 0 0
biome 8 0 0
chunks info 16 0
chunks info 64 0
sequence list

redo
hash
undo
