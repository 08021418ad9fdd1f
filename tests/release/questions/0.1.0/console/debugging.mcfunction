fill 0 0 0 7 0 0 stone
setblock 0 1 0 lever[face=floor]
setblock 1 1 0 repeater[facing=west]
setblock 2 1 0 redstone_wire
setblock 3 1 0 sticky_piston[facing=east]
setblock 4 1 0 gold_block
schedule every 10 as flip run use 0 1 0
schedule every 25 run say Dong
probe add 2 1 0
probe add 3 1 0 extended as Arm
tick step
tick step 15
tick query
hash
why 5 1 0
step goto $last.1.record
step query
step next
step next 2
step back
step back 2
tick goto 30
changes 2 1 0
probe list
probe read 1
probe read 2 0 20
probe name 1 Dust
probe remove 2
probe list
probe clear
tick compare 16
tick compare 0 16
tick back
tick back 13
hash
events
timeline

tick until change 2 1 0
tick until change 2 1 0 within 1s
tick until change 4 1 0 5 1 0
tick until change 4 1 0 5 1 0 within 1s
tick until block 3 1 0 sticky_piston[extended=true]
tick until block 3 1 0 sticky_piston[extended=false] within 1s
tick until blocks 0 1 0 2 1 0 repeater[powered=true]
tick until blocks 0 1 0 2 1 0 repeater[powered=false] within 1s
tick until schedule flip
tick until schedule * within 1s
tick until event message
tick until event message within 2s
tick until event message with Dong
tick until event message with Dong within 2s
tick until tick 210
tick until tick 220 within 1s
tick until change 9 9 9 within 5
tick back until tick 215
tick back until change 2 1 0
tick back until change 4 1 0 5 1 0
tick back until block 3 1 0 sticky_piston[extended=true]
tick back until blocks 0 1 0 2 1 0 repeater[powered=false]
tick back until schedule flip
tick back until event message
tick back until event message with Dong
hash

tick goto 1
breakpoint on change 2 1 0
breakpoint on change 4 1 0 5 1 0
breakpoint on block 3 1 0 sticky_piston[extended=false]
breakpoint on blocks 0 1 0 2 1 0 repeater[powered=false]
breakpoint on schedule flip
breakpoint on event error
breakpoint on event message with Dong
breakpoint on tick 40
breakpoint disable 5
breakpoint list
breakpoint next
breakpoint next 7
breakpoint enable 5
breakpoint back
breakpoint back 1
breakpoint remove 1
breakpoint clear

tick goto 20
bookmark add
bookmark add Gate 12
bookmark name 1 Here
bookmark list
bookmark goto Gate
bookmark remove 2
tick rate 0.5
tick loop 0 20
tick loop off
tick play
tick pause

tick goto 40
setblock 7 1 0 diamond_block
undo
redo
tick goto 35
setblock 7 2 0 emerald_block
tick goto 45
branch list
branch name 1 First
branch compare 1
branch compare 1 30
branch keep Second
branch switch 1
hash
input list
input move $last.8.id 42
input list
input delete $last.8.id
branch delete 1
branch list
tick goto 5
resimulate
tick goto 45
hash
