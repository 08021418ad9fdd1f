say Pack load
