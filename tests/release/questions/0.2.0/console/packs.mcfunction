datapack add "arena"
datapack list
datapack check
datapack check tests
tick step
dummy Alex spawn
dummy Sam spawn
game schedule function arena:round 2t
probe add score clock points
probe add score Alex points as Leader
breakpoint on line arena:round 2
breakpoint next
step stack
step line into
step frames
step branch next
step branch back
step line over
score Alex points
step line out
step line back
breakpoint remove 1
tick step 2
why score Sam points
why data arena:state round
probe read 2
profile 1 4
events message

breakpoint on line arena:award 1 if entity @s[name=Sam]
breakpoint back $last
breakpoint on line arena:award 1 unless entity @s[name=Sam]
breakpoint back $last
breakpoint on score round points
breakpoint next $last
breakpoint on data arena:state round
breakpoint on data arena:state
breakpoint on limit
breakpoint list
tick goto 6
function arena:round
gamerule max_command_sequence_length 20
game function arena:endless
score laps points

datapack write arena "data/arena/function/tick.mcfunction" from "faster.mcfunction"
tick step
score clock points
reload
datapack disable arena
datapack enable arena
datapack remove arena
datapack add "arena" linked
hash
