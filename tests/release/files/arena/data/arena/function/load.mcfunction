scoreboard objectives add points dummy
data modify storage arena:state round set value 0
