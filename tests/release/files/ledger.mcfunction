price 200
function define ledger:priced price 50
function ledger:priced
audit
schedule in 1 run audit
note 0 0 0
storage list ledger:notes
setblock 0 5 0 ledger:vault
fields 0 5 0
fields 0 5 0 set balance 9007199254740995
fields 0 5 0 set owner {"name":"Alex","trusted":false}
block 0 5 0
countdown
schedule list
setblock 4 0 4 hopper
summon item 4.5 1.5 4.5 {Item:{id:"minecraft:apple",count:3}}
tick step 10
events message
