break 0 1 14
setblock 2 1 2 sticky_piston[facing=east]
setblock 3 1 2 gold_block
place block 1 1 2 lever[face=floor]
setblock 1 1 4 stone
setblock 2 1 4 redstone_wall_torch[facing=east]
setblock 1 2 4 lever[face=floor]
use 1 2 4
setblock 6 2 2 chest{Items:[{Slot:0b,id:"minecraft:apple",count:3}]}
setblock 6 1 2 hopper
data merge block 6 2 2 {CustomName:"Larder 🍎"}
setblock 8 1 2 stone_pressure_plate
press 8 1 2
fill 10 1 0 14 1 4 glass walls
setblock 12 1 2 water
forceload add 16 0
tick step 3
use 1 1 2
sphere 4 8 8 2 70%stone,30%andesite
line 0 12 0 6 12 3 0 oak_log
hollow 2 6 6 6 10 10
swap 2 6 6 6 10 10 stone dirt
clone 0 12 0 1 12 1 0 14 0
move 0 14 0 1 14 1 by 2 0 0
stack 2 14 0 3 14 1 2 by 0 1 0
delete 2 14 0 2 14 0
select 10 1 0 14 1 0
copy
paste 10 5 0
entity add armor_stand 4.5 1 6.5
execute in the_nether run fill 0 0 0 15 15 15 netherrack strict
function append show:rubble fill 0 20 0 3 20 3 50%stone,50%dirt
schedule function show:rubble 2t
function show:rubble
schedule every 4 as bell run say Dong
schedule in 900 as never run say Never
schedule cancel never
say Hello
storage set show:notes 1 2 3 {big:9007199254740993L,bytes:[B;1b,2b],list:[1.5f]}
marker add 1000 64 1000 Far 50
cue notice Hello
setblock 9 1 9 example:timer
function define show:gone say Gone
function remove show:gone
schedule in 800 as s1 run say Named like a token

terrain raise 24 0 10 2 1
terrain paint 24 0 10 1 1 dirt
fillbiome 0 0 0 7 3 7 desert
container fill 6 2 2 2
worldname "Fixture 🍎"
fill 48 0 0 49 0 1 stone
chunks delete 48 0

setblock 18 1 12 bricks
setblock 18 1 14 glass
setblock 20 1 12 lever[face=floor]
sequence add lift Lift in 2 every 3 slide 18 1 12 18 1 12 up 3
sequence add lift Glide in 2 every 1 glide 18 1 14 18 1 14 40 3 0 0 0 1
sequence add lift Welcome in 4 title Welcome
sequence trigger lift block 20 1 12
sequence start lift
