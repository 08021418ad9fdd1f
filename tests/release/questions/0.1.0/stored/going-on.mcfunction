# Past its recording: neither pack's tags run, skipped lines stay skipped, and a failed function is taken back.
tick step 30
events message
events unsupported
events error
entity list
blocks 0 1 0 9 3 5
hash
function show:fails
function show:skips
function town:tick
hash

# The same again on a new future from the start.
tick goto 0
resimulate
tick goto 50
events message
events input.skipped
entity list
hash
