fill 0 0 0 1 1 0 stone
fill 0 0 2 1 1 2 bricks
fill 0 0 4 1 1 4 glass
setblock 0 0 6 red_wool
setblock 2 0 6 blue_wool
setblock 0 0 8 redstone_lamp
setblock 0 0 10 gold_block
setblock 0 0 12 iron_block
setblock 0 0 14 emerald_block
setblock 8 0 0 lever[face=floor]
sequence add show Slide in 2 every 2 slide 0 0 0 1 1 0 up 2
sequence add show Back in 20 every 2 reverse slide 0 0 0 1 1 0 up 2
sequence add show Reveal in 2 every 2 reveal 0 0 2 1 1 2 east
sequence add show Remove in 2 every 2 remove 0 0 4 1 1 4 down 2
sequence add show Flip in 2 every 2 flipbook 0 0 6 0 0 6 2 2 0 0 0 3 6
sequence add show Blink in 2 every 2 blink 0 0 8 0 0 8 2
sequence add show Toggle in 2 every 2 toggle 0 0 10 0 0 10 outward diamond_block
sequence add show Glide in 2 every 1 glide 0 0 12 0 0 12 4 3 0 0 0 1 in-out y 0.5 0.5 12.5
sequence add show Bell in 3 sound block.bell.use 0 0 0
sequence add show Smoke in 3 particles smoke 0 1 0
sequence add show Title in 3 title Welcome
sequence add show Chat in 3 chat Hello there
sequence add show Look in 3 camera 5 5 5 facing 0 0 0
sequence add show Night in 3 run weather rain
sequence add beacon Pulse in 1 every 3 blink 0 0 14 0 0 14 forever glass
sequence list
tick step 3
blocks 0 0 0 4 4 14
tick step 7
blocks 0 0 0 4 4 14
sequence stop beacon
sequence remove beacon
tick step 20
sequence reset show
blocks 0 0 0 4 4 14
sequence trigger show load
sequence trigger show enter 0 0 0 3 3 3
sequence trigger show function show:start
sequence trigger show none
sequence trigger show block 8 0 0
sequence loop show after 1s
sequence loop show off
sequence start show
tick step 2
block 0 0 0
sequence remove show

# Every direction, order, easing and axis.
sequence add all A in 1 every 1 remove 0 0 0 1 1 0 north
sequence add all B in 5 every 1 reveal 0 0 14 0 0 14 south
sequence add all C in 1 every 1 toggle 0 0 4 1 1 4 west
sequence add all D in 5 every 1 toggle 0 0 6 2 0 6 inward
sequence add all E in 5 every 1 toggle 0 0 8 0 0 8 random
sequence add all F in 1 every 1 glide 0 0 10 0 0 10 2 1 0 0 0 1 linear x
sequence add all G in 1 every 1 glide 0 0 12 0 0 12 2 1 0 0 90 2 out z
tick step 8
blocks 0 0 0 4 4 14
sequence remove all

schedule every 5 times 2 as bell run say Ding
timeline move bell 60
timeline shift bell -5
timeline stretch bell 3
timeline change bell run say Dong
timeline name bell gong
timeline group gong Tower
timeline mute Tower
schedule list
timeline unmute Tower
timeline duplicate Tower
timeline delete $last.0
sequence add gate Gate in 1 every 1 slide 0 0 0 1 1 0 up 1
timeline reverse $last
schedule list
hash
