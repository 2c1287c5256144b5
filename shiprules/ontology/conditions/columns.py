"""Decides conditions for a whole fleet at once, a column of facts at a time."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from functools import cached_property
from itertools import compress
from operator import attrgetter
from typing import Any, NamedTuple

from shiprules.ontology.conditions.condition import AllOf, Condition, FactTest, Junction, Not
from shiprules.ontology.conditions.evaluate import FALSE, TRUE, Decider, Decision, decide, with_survey_today
from shiprules.ontology.conditions.implications import IMPLICATIONS
from shiprules.ontology.ships.ship import DATE_FACTS, NUMBER_FACTS, Ship
from shiprules.ontology.ships.ship_sets import ShipSet, sets_by_value, ship_set


class Sure(NamedTuple):
    """The ships that surely meet a condition, and those that surely fail it."""

    meeting: ShipSet
    failing: ShipSet


class _Scale:
    """A date or a number of all the ships, in order."""

    def __init__(self, values: Sequence[Any]) -> None:
        self._count = len(values)
        known = compress(range(len(values)), values)  # no date or number of a ship is 0
        self._order = sorted(known, key=values.__getitem__)
        self._values = list(map(values.__getitem__, self._order))
        self._sizes, self._sets = [0], {0: 0}

    def test(self, test: FactTest) -> Sure:
        known, kind = self._lowest(len(self._values)), test.test
        if kind == "=":
            meeting = self._lowest(bisect_left(self._values, test.value))
            meeting ^= self._lowest(bisect_right(self._values, test.value))
        else:
            lower = self._lowest(
                (bisect_left if kind in ("<", ">=") else bisect_right)(self._values, test.value)
            )
            meeting = lower if kind in ("<", "<=") else known ^ lower
        return Sure(meeting, known ^ meeting)

    def _lowest(self, size: int) -> ShipSet:
        """Each such set is made from the one nearest in size."""
        if size not in self._sets:
            at = bisect_left(self._sizes, size)
            near = min(self._sizes[at - 1 : at + 1], key=lambda each: abs(each - size))
            between = self._order[min(near, size) : max(near, size)]
            self._sets[size] = self._sets[near] ^ ship_set(between, self._count)
            self._sizes.insert(at, size)
        return self._sets[size]


class ShipColumns:
    def __init__(self, ships: Sequence[Ship], as_given: ShipColumns | None = None) -> None:
        """With `as_given`, they are those columns but for the survey date: a ship that has none is surveyed today."""
        self._ships, self.everyone = ships, (1 << len(ships)) - 1
        self._as_given = as_given
        self._scales: dict[str, _Scale] = {}
        self._by_value: dict[str, dict[Any, ShipSet]] = as_given._by_value if as_given else {}
        self._sure: dict[Condition, Sure] = {}
        self._decisions: dict[Condition, list[tuple[Decision, ShipSet]]] = {}
        if as_given is None:
            self._add_implied_facts()

    @cached_property
    def surveyed_today(self) -> ShipColumns:
        return ShipColumns(self._ships, self)

    def by_value(self, fact: str) -> dict[Any, ShipSet]:
        if fact not in self._by_value:
            self._by_value[fact] = sets_by_value(list(map(attrgetter(fact), self._ships)))
        return self._by_value[fact]

    def sure(self, condition: Condition) -> Sure:
        """As far as `reduce` can tell."""
        if (found := self._sure.get(condition)) is None:
            found = self._sure[condition] = self._reduce(condition)
        return found

    def decisions(self, condition: Condition) -> list[tuple[Decision, ShipSet]]:
        """Each that occurs, with its ships."""
        if (found := self._decisions.get(condition)) is None:
            meeting, failing = self.sure(condition)
            ships = defaultdict(int, {TRUE: meeting, FALSE: failing})
            for group in self._alike(condition, self.everyone ^ meeting ^ failing):
                ships[decide(condition, self._member(group))] |= group
            found = self._decisions[condition] = [pair for pair in ships.items() if pair[1]]
        return found

    def _add_implied_facts(self) -> None:
        for fact, value, when in IMPLICATIONS:
            column = self.by_value(fact)
            if settled := column.get(None, 0) & self.sure(when).meeting:
                column[None] ^= settled
                column[value] = column.get(value, 0) | settled
                self._sure.clear()

    def _reduce(self, condition: Condition) -> Sure:
        if isinstance(condition, FactTest):
            return self._test(condition)
        if isinstance(condition, Not):
            return Sure(*reversed(self.sure(condition.part)))
        if not isinstance(condition, Junction):
            return Sure(0, 0)
        needs_all, by_all, by_any = isinstance(condition, AllOf), self.everyone, 0
        for meeting, failing in map(self.sure, condition.parts):
            by_all &= meeting if needs_all else failing
            by_any |= failing if needs_all else meeting
        return Sure(by_all, by_any) if needs_all else Sure(by_any, by_all)

    def _test(self, test: FactTest) -> Sure:
        if test.fact in DATE_FACTS or test.fact in NUMBER_FACTS:
            return self._scale(test.fact).test(test)
        outcomes: dict[bool | None, ShipSet] = defaultdict(int)
        for value, ships in self.by_value(test.fact).items():
            outcomes[None if value is None else test.holds(value)] |= ships
        return Sure(outcomes[True], outcomes[False])

    def _scale(self, fact: str) -> _Scale:
        if self._as_given and fact != "survey_date":
            return self._as_given._scale(fact)
        if fact not in self._scales:
            values, today = list(map(attrgetter(fact), self._ships)), date.today()
            self._scales[fact] = _Scale([day or today for day in values] if self._as_given else values)
        return self._scales[fact]

    def _alike(self, condition: Condition, ships: ShipSet) -> list[ShipSet]:
        """Within a group, the ships pass, fail and leave open the same tests."""
        groups = [ships] if ships else []
        for test in dict.fromkeys(condition.comparisons()) if groups else ():
            meeting, failing = self.sure(test)
            kinds = [meeting, failing, left := self.everyone ^ meeting ^ failing]
            if left and test.fact == "ship_type":
                # A type that leaves a test open may do so in a way of its own.
                kinds[2:] = [each for each in self.by_value(test.fact).values() if each & left]
            groups = [both for group in groups for kind in kinds if (both := group & kind)]
        return groups

    def _member(self, ships: ShipSet) -> Ship:
        ship = self._ships[ships.bit_length() - 1]
        return with_survey_today(ship) if self._as_given and ship.survey_date is None else ship


class GroupDecider(Decider):
    """Answers for some of the ships. Where they differ on a condition, it keeps those that it answered for.

    So whatever is concluded from its answers holds for all the `ships` that are left at the end.
    """

    def __init__(self, columns: ShipColumns, ships: ShipSet, shared_facts: Ship) -> None:
        self.ship, self.ships, self._columns = shared_facts, ships, columns

    def decide(self, condition: Condition) -> Decision:
        decisions = self._columns.decisions(condition)
        for decision, ships in decisions if len(decisions) > 1 else ():
            if left := self.ships & ships:
                self.ships = left
                return decision
        return decisions[0][0]

    def surveyed_today(self) -> Decider:
        """It stays the same decider, since the caller reads its `ships` at the end."""
        self._columns = self._columns.surveyed_today
        return self
