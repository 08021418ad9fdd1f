schedule in 30 run say Thirty
schedule retime $last 1s
schedule in 1.5s as late run say Late
schedule every 25 run say Forever
schedule cancel $last
schedule every 7t as drip run say Drip
schedule every 10 times 2 run say Twice
schedule every 10 times 4 as bell run say Dong
schedule every 15 for 40 run say Fifteen
schedule every 20 for 1d as long run setblock 0 0 0 stone
schedule in 2 run assert block 0 0 0 bedrock
schedule in 0 run say Never
schedule every 20 for 10 run say Never
schedule in 5 run setblok 0 0 0 stone
schedule in 5 run tick step
schedule list
hash
tick step 21
schedule cancel drip
schedule cancel drip
tick step 24
schedule list
events message
events error
events between 19 21
events between 0 10 message
events find Dong
events find Late message
timeline 0 20
schedule cancel long
hash

function define show:blink execute if block 0 0 0 stone run say Stone
function append show:blink schedule function show:blink 1s
function append show:blink return 7
function show show:blink
function show:blink
schedule function show:blink 5t append
schedule function show:blink 3t replace
tick step 4
schedule clear show:blink
function define show:failing return fail
function show:failing
function define show:passing
function append show:passing return run fill 0 5 0 2 5 0 dirt
function show:passing
function remove show:passing
function show:passing
function load "pack"
function list
function show:skips
function show:fails
blocks 3 1 5 4 1 5
entity list
tick step 2
events between 45 60
function #minecraft:tick
hash

return 3
say Spoken
execute run say Plain
execute in the_nether run setblock 0 0 0 netherrack
execute positioned 4 4 4 run setblock ~ ~1 ~ glass
execute if block 4 5 4 glass
execute unless block 4 5 4 glass run say Never
execute in the_nether positioned 0 1 0 if block ~ ~-1 ~ netherrack run say Below
tellraw @a {"text":"Raw","extra":["!"]}
cue notice Hello
cue camera 20 80 20 facing 0 64 0
events between 51 51
setblock 8 0 0 command_block{Command:"setblock ~ ~1 ~ emerald_block"}
setblock 9 0 0 redstone_block
tick step 2
block 8 1 0
hash
