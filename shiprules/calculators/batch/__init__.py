"""The same formulas over numpy arrays. Only this package imports numpy."""
