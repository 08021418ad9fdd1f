place file "early.litematic" 0 4 0
place file "nether.nbt" 0 8 0
blocks 0 0 0 3 9 1
function load "show.zip"
function load "saved/datapacks/a"
