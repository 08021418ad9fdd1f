# In this folder:
#   tickstone new test.tickstone --force
#   tickstone run test.tickstone test.mcfunction --extension .
fill 0 64 0 0 70 0 air
grow 0 64 0 quartz_pillar 3

tick step 5
assert block 0 64 0 quartz_pillar
assert block 0 65 0 air

tick step 20
assert block 0 66 0 quartz_pillar
assert block 0 67 0 air
