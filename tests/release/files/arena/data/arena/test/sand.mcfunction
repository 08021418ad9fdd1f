# @skyaccess
# @timeout 40
setblock ~ ~2 ~ sand
await block ~ ~ ~ sand
