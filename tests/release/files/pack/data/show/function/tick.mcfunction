say Pack tick
