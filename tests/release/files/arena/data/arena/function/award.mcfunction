$scoreboard players add @s points $(amount)
tag @s add awarded
