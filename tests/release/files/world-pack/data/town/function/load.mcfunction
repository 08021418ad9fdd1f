say World pack load
