fill 0 0 0 15 2 15 stone
select all
fillbiome 0 0 0 7 3 3 desert
fillbiome 0 0 0 15 3 3 swamp replace plains
biome 0 0 0
biome 8 0 0
select 0 0 0 3 2 3
copy
paste 0 0 8 biomes
biome 0 0 8
clipboard attach
paste clip $last 8 0 8 masked biomes loud
move 100 0 100 103 0 103 by 8 0 0 masked biomes loud
stack 100 0 100 103 0 103 2 by 4 0 0 masked biomes loud
terrain raise 8 2 8 4 3
terrain smooth 8 2 8 4 2 loud
terrain flatten 8 2 8 2 loud
terrain lower 3 2 3 2 1 loud
terrain raise 12 2 12 2 1 loud
terrain paint 8 2 8 2 1 dirt
terrain paint 8 2 8 3 1 sand replace dirt strict
count

setblock 0 10 0 chest
container fill 0 10 0 2
container fill 0 10 0 1 ender_pearl
block 0 10 0
setblock 2 10 0 command_block{Command:"say open sesame"}
entity add armor_stand 4.5 3 14.5
find block chest
find block sand 2
find entity armor_stand 1
find item ender_pearl 1
find text sesame 1

worldname "Dune"
setblock 40 0 0 gold_block
tick step 5
undo last
block 40 0 0
redo last
block 40 0 0
chunks delete 40 0
chunks delete 16 0 47 15
count
hash
