# @timeout 5
await block ~ ~ ~ gold_block
