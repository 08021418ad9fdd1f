scoreboard objectives add laps dummy
scoreboard players add Ann laps 3
scoreboard players set Bob laps -7
scoreboard players operation Bob laps %= Ann laps
score Bob laps
score Nobody laps
game execute if score Ann laps matches 3..
game execute if score Ann laps matches 4..
game scoreboard players get Nobody laps
scoreboard players get Nobody laps
game scoreboard players frobnicate
team add red
team join red Ann
data modify storage arena:state list set value [1,2,3]
execute store result score Ann laps run data get storage arena:state list
why score Bob laps
why data arena:state list
bossbar add arena:timer "Timer"
bossbar set arena:timer value 40
why bossbar arena:timer
gamerule keep_inventory true
why gamerule keep_inventory
random value 1..100 arena:dice
game time query gametime
game fill 0 0 0 9 0 9 stone
game forceload add 0 0
forceload remove all

execute positioned 5 1 5 run dummy Alex spawn
game give Alex apple 5
clear Alex apple 2
dummy Alex drop
game data get entity Alex Inventory[0].count
dummy Alex leave
game kill @e[type=item]

summon tnt 2.5 8 2.5 {UUID:[I;0,0,0,1],fuse:200}
probe add entity 00000000-0000-0000-0000-000000000001 y
probe add entity 00000000-0000-0000-0000-000000000001 x
probe add entity 00000000-0000-0000-0000-000000000001 z
probe add entity 00000000-0000-0000-0000-000000000001 vx
probe add entity 00000000-0000-0000-0000-000000000001 vy
probe add entity 00000000-0000-0000-0000-000000000001 vz
probe add entity 00000000-0000-0000-0000-000000000001 speed
tick until entity 00000000-0000-0000-0000-000000000001
tick until entity 00000000-0000-0000-0000-000000000001 within 5
probe read 1
why entity 00000000-0000-0000-0000-000000000001
tick until entity 2 6 2 2 6 2 within 1s
tick until entity 2 4 2 2 4 2
tick back until entity 2 6 2 2 6 2
tick back until entity 00000000-0000-0000-0000-000000000001
breakpoint on entity 2 2 2 2 2 2
breakpoint next $last
breakpoint on entity 00000000-0000-0000-0000-000000000001
breakpoint list
entity list
hash
