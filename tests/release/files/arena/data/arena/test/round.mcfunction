# @dummy
function arena:round
assert score @s points matches 2
