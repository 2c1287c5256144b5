"""Which formulas one ship is under. It is worked out once for each state of the store."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from shiprules.calculators.engine.faults import Fault, lacking
from shiprules.calculators.engine.formulas import Formula
from shiprules.calculators.results import CalculationStatus
from shiprules.ontology.reason import Reason
from shiprules.ontology.ship import Ship
from shiprules.reasoning.library import Library
from shiprules.reasoning.standing import Clause, Hold, Standing, standing

CACHED_SHIPS = 512


class Gate(NamedTuple):
    """What a formula's clause means for the ship."""

    citation: str
    standing: Standing
    passed_over: bool = False
    """The ship has another version, or none."""
    doubt: Fault | None = None
    """A date is missing."""
    bar: Fault | None = None
    """If this is the formula that would be used, there is no answer."""


class Footing:
    def __init__(self, ship: Ship) -> None:
        self.ship = ship
        self.gates: dict[Formula, Gate] = {}
        self.standings: dict[Clause, Standing] = {}
        self.grounds: dict[object, tuple[tuple[Reason, ...], tuple[Reason, ...]]] = {}

    def standing(self, library: Library, clause: Clause) -> Standing:
        if (found := self.standings.get(clause)) is None:
            found = self.standings[clause] = standing(library, clause, self.ship)
        return found

    def gate(self, library: Library, formula: Formula) -> Gate:
        if (found := self.gates.get(formula)) is None:
            found = self.gates[formula] = _gate(formula, self.standing(library, formula.clause))
        return found

    def none_holds(self, library: Library, formulas: tuple[Formula, ...]) -> Fault:
        passed = [gate.standing for each in formulas if (gate := self.gate(library, each)).passed_over]
        if not passed:
            first = self.gate(library, formulas[0]).citation
            why = Reason(f"{first} gives no {formulas[0].gives} for this case.", first)
            return Fault(CalculationStatus.NOT_APPLICABLE, (why,))
        if absent := next((each for each in passed if each.hold is Hold.ABSENT), None):
            why = Reason(f"{absent.citation} does not exist in this ship's rules.", absent.citation)
            return Fault(CalculationStatus.NOT_APPLICABLE, (why, *absent.reasons))
        return _unrecorded(passed[0])


def footing_of(library: Library, ship: Ship, facts: tuple[tuple[str, Any], ...] = ()) -> Footing:
    """`facts` are inputs that stand in for facts of the ship."""
    known: dict[object, Footing] = library.reader.indexes.setdefault(Footing, {})
    if (found := known.get((ship, facts))) is None:
        if len(known) >= CACHED_SHIPS:
            known.clear()
        found = known[ship, facts] = Footing(replace(ship, **dict(facts)) if facts else ship)
    return found


def _gate(formula: Formula, stands: Standing) -> Gate:
    source = formula.source
    hold = Hold.IN_FORCE if source and source.scope_only else stands.hold
    gate = Gate(source.citation if source else stands.citation, stands)
    if hold in (Hold.ABSENT, Hold.OTHER_SIDE):
        return gate._replace(passed_over=True)
    if hold is Hold.UNDECIDED and stands.missing_dates:
        gate = gate._replace(doubt=lacking(*stands.missing_dates, reasons=stands.reasons))
    if stands.in_scope is False:
        return gate._replace(bar=Fault(CalculationStatus.NOT_APPLICABLE, stands.scope_reasons))
    return gate if hold is Hold.IN_FORCE or gate.doubt else gate._replace(bar=_unrecorded(stands))


def _unrecorded(stands: Standing) -> Fault:
    why = Reason(
        f"No formula is on record for {stands.citation} as it stands for this ship.", stands.citation
    )
    return Fault(CalculationStatus.NOT_ON_RECORD, (why, *stands.reasons))
