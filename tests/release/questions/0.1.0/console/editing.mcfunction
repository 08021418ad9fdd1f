hash
fill 0 0 0 15 0 15 stone
/minecraft:setblock 0 1 0 lever[face=floor]
setblock 1 1 0 redstone_lamp strict
setblock 1 1 0 dirt keep
setblock 2 1 0 dirt replace
setblock 2 1 0 glass destroy
setblock 3 1 0 chest{Items:[{Slot:0b,id:"minecraft:apple",count:3}]}
use 0 1 0
assert block 1 1 0 redstone_lamp[lit=true]
block 3 1 0
block 0 400 0
data merge block 3 1 0 {CustomName:"Larder"}
block 3 1 0
data set block 3 1 0 {Lock:"key"} strict
block 3 1 0
place block 5 1 0 oak_door
place block 6 1 0 oak_fence strict
blocks 0 1 0 6 2 0
break 5 1 0
break 6 1 0 strict
setblock 8 1 0 light_weighted_pressure_plate
press 8 1 0 7
block 8 1 0
setblock 10 1 0 stone_pressure_plate
press 10 1 0 for 2s
tick step 30
blocks 8 1 0 10 1 0
hash

fill 0 10 0 4 14 4 stone hollow
fill 0 10 0 4 14 4 dirt keep strict
fill 0 10 0 4 14 4 glass replace dirt
fill 0 10 0 4 14 4 70%andesite,30%granite replace stone walls
fill 0 10 0 1 10 1 sand destroy strict
replace 0 10 0 4 14 4 dirt oak_planks strict
swap 0 10 0 4 14 4 stone oak_planks strict
hollow 0 10 0 4 14 4 1 strict
walls 6 10 0 9 11 3 bricks strict
delete 6 10 0 6 11 0 strict
sphere 20 20 20 2 gold_block keep strict
sphere 20 20 20 1 iron_block replace gold_block
cylinder 30 20 20 2 3 clay keep strict
cylinder 30 20 20 1 3 mud replace clay
line 0 30 0 6 33 2 0 oak_log keep strict
line 0 30 0 6 33 2 0 birch_log replace oak_log
count
count 0 10 0 4 14 4
hash

setblock 0 40 0 oak_stairs[facing=east]
setblock 1 40 0 cobblestone
clone 0 40 0 2 40 0 0 41 0 strict replace normal
clone 0 40 0 2 40 0 to the_nether 0 41 0 masked force
clone from the_nether 0 41 0 2 41 0 0 42 0
clone from the_nether 0 41 0 2 41 0 to the_end 0 43 0 replace move
clone 0 40 0 2 40 0 0 44 0 filtered cobblestone
clone 0 40 0 2 40 0 to the_nether 0 45 0 filtered cobblestone
clone from the_nether 0 45 0 2 45 0 0 46 0 filtered cobblestone
clone from the_end 0 43 0 2 43 0 to the_nether 0 47 0 filtered oak_stairs
move 0 46 0 2 46 0 by 0 1 0 masked loud
stack 0 47 0 2 47 0 2 by 0 1 0 masked loud
blocks 0 40 0 2 50 0
execute in the_nether run blocks 0 40 0 2 50 0
hash

select 0 40 0 1 41 0
select add 0 42 0 1 42 0
select subtract 1 42 0 1 42 0
count selection
copy
rotate 90
paste 10 40 0
rotate 180
rotate 270
flip x
flip y
flip z
paste 14 40 0 masked loud
clipboard attach
paste clip $last 18 40 0
blocks 10 40 0 20 42 2
clipboard take
select connected 0 30 0
select connected 20 20 20 any
cut strict
select 40 10 0 44 14 4
fill stone
hollow
fill dirt replace stone outline
replace dirt clay
swap clay air
walls glass
stack 1 by 0 6 0
move by 8 0 0
count 40 10 0 60 30 4
select 48 10 0 52 14 4
delete
select none
hash

entity add armor_stand 4.5 1 6.5 {NoGravity:1b}
entity merge $last {Invisible:1b}
entity list
entity get $last.0.id
entity list 0 0 0 8 8 8
entity move $last.0.id 6.5 1 6.5
entity list
entity set $last.0.id {id:"minecraft:armor_stand",Pos:[6.5d,1d,6.5d],Small:1b}
hash
entity list
entity remove $last.0.id
hash

storage set show:notes 1 2 3 {big:9007199254740993L,bytes:[B;1b,2b],list:[1.5f]}
storage set show:notes 9 2 3 {text:"Far"}
storage get show:notes 1 2 3
storage near show:notes 8 2 3 10
storage within show:notes 0 0 0 4 4 4
storage list show:notes
marker add 1000 64 1000 "Far keep" 150 #4aa3ff
marker list
storage list
hash
storage remove show:notes 1 2 3
marker remove 1000 64 1000
forceload add 0 0 16 16
forceload remove 0 0
forceload remove all
hash

setblok 0 0 0 stone
setblock 0 0 0 lever[face=sideways]
setblock 0 400 0 stone
assert block 0 0 0 dirt
hash
