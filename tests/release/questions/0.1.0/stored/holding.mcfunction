# What it holds, all along its recording.
tick query
hash
count
function list
function show #minecraft:tick
function show show:skips
schedule list
fields 0 1 0
input list
events message
events unsupported
events error
why 3 1 5
tick goto 0
hash
tick goto 7
hash
tick goto 20
hash
