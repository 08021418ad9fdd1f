scoreboard players add clock points 1
