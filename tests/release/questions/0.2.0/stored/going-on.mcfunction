# Past its recording, the packs, the sequence and the fall go on from where they were.
datapack list
hash
tick step 6
score Alex points
blocks 8 1 8 8 5 8
game data get entity @n[type=tnt] Pos[1] 1000
hash
chunks info 0 0
chunks prune 1s
tick goto 0
resimulate
tick goto 10
hash
