"""One ship's values. A quantity is worked out when something first asks for it, and leaves a step."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any

from shiprules.calculators.engine.declare.expression import MAX_COUNT, Kind
from shiprules.calculators.engine.declare.formulas import Calculator, Formula
from shiprules.calculators.engine.declare.tables import Index, Lookup
from shiprules.calculators.engine.evaluate.closures import compiled
from shiprules.calculators.engine.evaluate.faults import Fault, either_way, fault, lacking, worst
from shiprules.calculators.engine.evaluate.ship_formulas import Eligibility, ShipFormulas
from shiprules.calculators.engine.render.numerals import in_words
from shiprules.calculators.results import CalculationStatus
from shiprules.ontology.pack.records import Table
from shiprules.reasoning.snapshot import Snapshot

_COUNT = Kind.COUNT  # quicker to reach than a member of an enum


@dataclass(slots=True)
class SharedWork:
    """What the runs of one calculation share."""

    calculator: Calculator
    ship_formulas: ShipFormulas
    snapshot: Snapshot | None
    """Let go at the end, so that a result does not hold a transaction open."""
    size: int
    used: list[tuple[Formula, Eligibility, int | None]] = field(default_factory=list)
    """Each with its place in the lists, if it has one."""
    rows: list[str] = field(default_factory=list)
    items: list[Evaluation] = field(default_factory=list)


class Evaluation(dict[str, Any]):
    """The whole calculation, or with `whole` and `place` one item of its lists."""

    __slots__ = ("place", "whole", "work")

    def __init__(self, work: SharedWork, whole: Evaluation | None = None, place: int = 0) -> None:
        self.work, self.whole, self.place = work, whole, place

    def __missing__(self, name: str) -> Any:
        calculator, whole = self.work.calculator, self.whole
        formulas = calculator.quantities.get(name)
        if whole is not None and (formulas is None or name not in calculator.lists):
            value = whole[name]
            value = value[self.place] if type(value) is tuple else value
        elif formulas is None:
            value = lacking(name)
        elif whole is None and name in calculator.lists:
            values = tuple(item[name] for item in self.items_of_lists())
            value = worst(*values) or values
        else:
            value = self._select(formulas, 0)
        self[name] = value
        return value

    def items_of_lists(self) -> list[Evaluation]:
        work = self.work
        if not work.items:
            work.items += [Evaluation(work, self, place) for place in range(work.size)]
        return work.items

    def _select(self, formulas: tuple[Formula, ...], start: int) -> Any:
        ship_formulas, snapshot = self.work.ship_formulas, self.work.snapshot
        assert snapshot is not None
        for place in range(start, len(formulas)):
            formula = formulas[place]
            eligibility = ship_formulas.eligibilities.get(formula) or ship_formulas.eligibility(
                snapshot, formula
            )
            if (
                eligibility.passed_over
                or (wanted := True if formula.when is None else compiled(formula.when)(self)) is False
            ):
                continue
            value = eligibility.bar or self._compute(formula, eligibility)
            if wanted is True and eligibility.doubt is None:
                return value
            rest = self._select(formulas, place + 1)
            ask = worst(wanted, eligibility.doubt, either_way(value, rest, ask_for_both=False))
            if ask and all(type(each) is Fault and each.is_final for each in (value, rest)):
                return replace(ask, dead_end=True)
            return ask
        return None if formulas[0].optional else ship_formulas.none_holds(snapshot, formulas)

    def _compute(self, formula: Formula, eligibility: Eligibility) -> Any:
        value = compiled(formula.body)(self)
        if type(value) is Fault:
            cited = (
                replace(reason, citation=reason.citation or eligibility.citation) for reason in value.reasons
            )
            return replace(value, reasons=tuple(cited))
        if type(value) is float:
            is_count = formula.kind is _COUNT
            if not abs(value) < (MAX_COUNT if is_count else math.inf):
                return self._not_finite(formula, eligibility)
            # Adding zero turns -0.0 into 0.0.
            value = int(value) if is_count else value + 0.0
        self.work.used.append((formula, eligibility, None if self.whole is None else self.place))
        return value

    def _not_finite(self, formula: Formula, eligibility: Eligibility) -> Fault:
        known = ", ".join(f"{name} = {in_words(self[name])}" for name in formula.uses if name in self)
        why = f"{formula.gives} is not a usable number for {known}. Check the inputs and their units."
        return fault(CalculationStatus.INVALID_INPUT, why, eligibility.citation)

    def index(self, lookup: Lookup) -> tuple[str, Index | None]:
        """The table's name and rows."""
        indexes = self.work.ship_formulas.indexes
        if (found := indexes.get(lookup)) is None:
            found = indexes[lookup] = self._read_index(lookup)
        return found

    def _read_index(self, lookup: Lookup) -> tuple[str, Index | None]:
        if isinstance(lookup.source, Table):
            return "The table", lookup.index(lookup.source)
        ship_formulas, snapshot = self.work.ship_formulas, self.work.snapshot
        clause = (
            ship_formulas.clause(snapshot, lookup.source)
            if snapshot
            else ship_formulas.clauses[lookup.source]
        )
        return clause.citation, lookup.index(clause.table)

    def look_up(self, lookup: Lookup, values: list[Any]) -> Any:
        if Fault in map(type, values):
            return worst(*values)
        name, index = self.index(lookup)
        if index is None:
            return _unreadable(lookup, name)
        if (found := lookup.find(index, values)) is None:
            why = f"{name} has no row for {in_words(values)}, so the Society decides."
            return fault(CalculationStatus.REFER_TO_SOCIETY, why)
        row = found[1]
        self.work.rows.append(row.label)
        return _unreadable(lookup, name) if row.value is None and not lookup.may_be_blank else row.value


def _unreadable(lookup: Lookup, table: str) -> Fault:
    why = f"{table} is not on record as data with one value of {lookup.column} for each case."
    return fault(CalculationStatus.NOT_ON_RECORD, f"{why} Load a pack that holds it.")
