"""What the conditions behind a calculator can see of a ship. Ships that look alike are under the same formulas."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterator
from datetime import date
from operator import attrgetter
from typing import Any

from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.ontology.conditions.condition import Condition, FactTest
from shiprules.ontology.conditions.implications import IMPLICATIONS
from shiprules.ontology.ships.ship import DATE_FACTS, NUMBER_FACTS, Ship
from shiprules.reasoning.applicability.formula_clause import clause_graph
from shiprules.reasoning.snapshot import Snapshot


class Likeness:
    def __init__(self, snapshot: Snapshot, calculator: Calculator) -> None:
        values: dict[str, set[Any]] = defaultdict(set)
        for test in _tests(snapshot, calculator):
            values[test.fact].update(test.values)
        self.thresholds = {
            fact: sorted(values[fact]) for fact in values if fact in DATE_FACTS or fact in NUMBER_FACTS
        }
        """For each date and number that is tested, the values that it is compared with."""
        self._others = attrgetter("society", "opt_in", *(values.keys() - self.thresholds.keys()))

    def of(self, ship: Ship) -> Hashable:
        key: list[Hashable] = [self._others(ship)]
        for fact, thresholds in self.thresholds.items():
            value = getattr(ship, fact)
            # The sum tells apart below, on and above each threshold.
            key.append(
                None if value is None else bisect_left(thresholds, value) + bisect_right(thresholds, value)
            )
        if "survey_date" in self.thresholds:
            # Today stands in for a survey date that is not given.
            key.append(date.today())
        return tuple(key)


def _tests(snapshot: Snapshot, calculator: Calculator) -> list[FactTest]:
    tests = [test for condition in _conditions(snapshot, calculator) for test in condition.comparisons()]
    # Backwards, since a rule rests on those before it.
    for implication in reversed(IMPLICATIONS):
        if any(test.fact == implication.fact for test in tests):
            tests += implication.when.comparisons()
    return tests


def _conditions(snapshot: Snapshot, calculator: Calculator) -> Iterator[Condition]:
    clauses = (*calculator.clauses, *(note.clause for note in calculator.notes if note.clause))
    for graph in {clause_graph(snapshot, each) for each in clauses}:
        for step in graph.steps:
            amendment = step.amendment
            yield from filter(None, (amendment.binds, amendment.option_for, amendment.presumed_for))
        for provision in graph.provisions.values():
            yield from (scope.condition for scope in provision.scopes.values())
