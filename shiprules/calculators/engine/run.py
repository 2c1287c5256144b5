"""One ship's values. A quantity is worked out when something first asks for it, and leaves a step."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any

from shiprules.calculators.engine.expression import MAX_COUNT, Kind
from shiprules.calculators.engine.faults import Fault, either_way, fault, lacking, worst
from shiprules.calculators.engine.footing import Footing, Gate
from shiprules.calculators.engine.formulas import Calculator, Formula
from shiprules.calculators.engine.numerals import in_words
from shiprules.calculators.engine.tables import Index, Lookup
from shiprules.calculators.results import CalculationStatus
from shiprules.ontology.reason import Reason
from shiprules.ontology.records import Table
from shiprules.reasoning.library import Library


@dataclass(slots=True)
class Trail:
    """What the runs of one calculation share."""

    calculator: Calculator
    footing: Footing
    library: Library | None
    """Let go at the end, so that a result does not hold a transaction open."""
    size: int
    used: list[tuple[Formula, Gate, Run]] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)
    items: list[Run] = field(default_factory=list)


class Run(dict[str, Any]):
    """The whole calculation, or with `whole` and `place` one item of its lists."""

    __slots__ = ("place", "trail", "whole")

    def __init__(self, trail: Trail, whole: Run | None = None, place: int = 0) -> None:
        self.trail, self.whole, self.place = trail, whole, place

    def __missing__(self, name: str) -> Any:
        calculator, whole = self.trail.calculator, self.whole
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

    def items_of_lists(self) -> list[Run]:
        trail = self.trail
        if not trail.items:
            trail.items += [Run(trail, self, place) for place in range(trail.size)]
        return trail.items

    def _select(self, formulas: tuple[Formula, ...], start: int) -> Any:
        footing, library = self.trail.footing, self.trail.library
        assert library is not None
        for place in range(start, len(formulas)):
            formula = formulas[place]
            gate = footing.gates.get(formula) or footing.gate(library, formula)
            if gate.passed_over or (wanted := formula.holds(self) if formula.holds else True) is False:
                continue
            value = gate.bar or self._compute(formula, gate)
            if wanted is True and gate.doubt is None:
                return value
            rest = self._select(formulas, place + 1)
            ask = worst(wanted, gate.doubt, either_way(value, rest, ask_for_both=False))
            if ask and all(type(each) is Fault and each.is_final for each in (value, rest)):
                return replace(ask, dead_end=True)
            return ask
        return None if formulas[0].optional else footing.none_holds(library, formulas)

    def _compute(self, formula: Formula, gate: Gate) -> Any:
        value = formula.compute(self)
        if type(value) is Fault:
            cited = (Reason(reason.text, reason.citation or gate.citation) for reason in value.reasons)
            return replace(value, reasons=tuple(cited))
        if type(value) is float:
            if not abs(value) < (MAX_COUNT if formula.kind is Kind.COUNT else math.inf):
                return self._not_finite(formula, gate)
            # Adding zero turns -0.0 into 0.0.
            value = int(value) if formula.kind is Kind.COUNT else value + 0.0
        self.trail.used.append((formula, gate, self))
        return value

    def _not_finite(self, formula: Formula, gate: Gate) -> Fault:
        known = ", ".join(f"{name} = {in_words(self[name])}" for name in formula.uses if name in self)
        why = f"{formula.gives} is not a usable number for {known}. Check the inputs and their units."
        return fault(CalculationStatus.INVALID_INPUT, why, gate.citation)

    def index(self, lookup: Lookup) -> tuple[str, Index | None]:
        """The table's name and rows."""
        if isinstance(lookup.source, Table):
            return "The table", lookup.index(lookup.source)
        footing, library = self.trail.footing, self.trail.library
        stands = footing.standing(library, lookup.source) if library else footing.standings[lookup.source]
        return stands.citation, lookup.index(stands.table)

    def look_up(self, lookup: Lookup, values: list[Any]) -> Any:
        if Fault in map(type, values):
            return worst(*values)
        name, index = self.index(lookup)
        if index is None:
            return lookup.unreadable(name)
        if (found := lookup.find(index, values)) is None:
            why = f"{name} has no row for {in_words(values)}, so the Society decides."
            return fault(CalculationStatus.REFER_TO_SOCIETY, why)
        row = found[1]
        self.trail.rows.append(row.label)
        return lookup.unreadable(name) if row.value is None and not lookup.may_be_blank else row.value
