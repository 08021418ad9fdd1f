scoreboard players add laps points 1
function arena:endless
