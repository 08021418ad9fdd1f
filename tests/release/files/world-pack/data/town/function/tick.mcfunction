say World pack tick
