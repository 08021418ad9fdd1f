setblock 4 1 5 diamond_block
assert block 4 2 5 bedrock
say Unreached
