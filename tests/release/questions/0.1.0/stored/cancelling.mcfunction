# The token in the timer's field cancels its schedule, at the console and from the block's own handler.
fields 0 1 0
schedule cancel $last.token
schedule list
undo
schedule list
use 0 1 0
schedule list
tick step 20
changes 1 1 0
