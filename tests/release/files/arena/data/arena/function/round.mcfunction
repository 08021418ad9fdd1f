# Gives every player two points.
execute as @a run function arena:award {amount:2}
execute store result storage arena:state round int 1 run scoreboard players add round points 1
return 7
