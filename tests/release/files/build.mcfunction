# Comments and blank lines print nothing.

fill 0 0 0 3 0 1 \
  stone
give 0 1 0 gold_block
execute in the_nether run setblock 0 0 0 netherrack
function define show:later schedule in 5 run setblock 0 1 0 iron_block
function show:later
