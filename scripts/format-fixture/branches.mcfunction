tick step 10
bookmark add Gate
breakpoint on change 3 1 2
probe add 1 1 2
setblock 14 1 14 diamond_block
tick back 5
setblock 13 1 14 emerald_block
branch name 1 First
tick step 20
breakpoint on line arena:round 2
probe add score Alex points
