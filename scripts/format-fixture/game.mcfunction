datapack add "arena"
datapack add "pack"
datapack disable pack
datapack remove pack
datapack write arena "data/arena/function/extra.mcfunction" from "faster.mcfunction"
tick step

execute positioned 4 1 12 run dummy Alex spawn
execute positioned 6 1 12 run dummy Sam spawn
give Alex apple 5
tick step
function arena:round
dummy Sam leave

team add red
team join red Alex
scoreboard objectives setdisplay sidebar points
scoreboard players display name Alex points "Leader"
data modify storage arena:state list set value [1L,2L]
bossbar add arena:timer "Timer"
stopwatch create arena:lap
random value 1..100 arena:dice
gamerule keep_inventory true
weather rain
game locate biome desert

summon item 26.5 6 2.5 {Item:{id:"minecraft:apple",count:2},Motion:[0.1d,0.2d,0d]}
summon tnt 28.5 60 6.5 {fuse:400}
summon marker 1 2 3 {Tags:[post],data:{laps:3}}
