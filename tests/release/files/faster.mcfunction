scoreboard players add clock points 10
