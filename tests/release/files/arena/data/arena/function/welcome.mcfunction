tellraw @s {"text":"Welcome, ","extra":[{"selector":"@s"}]}
