# Builds the stored project, in an imported world whose own data pack is enabled.
datapack add "arena"
execute positioned 4 1 4 run dummy Alex spawn
tick step 2
schedule function arena:round 5t
setblock 8 1 8 gold_block
sequence add lift Lift in 1 every 2 slide 8 1 8 8 1 8 up 3
summon tnt 2.5 9 2.5 {fuse:200}
tick step 2
