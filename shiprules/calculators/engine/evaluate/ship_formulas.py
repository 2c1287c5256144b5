"""Which formulas a ship is under. It is worked out once for all ships that look alike to the conditions."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from shiprules.calculators.engine.declare.formulas import Calculator, Formula
from shiprules.calculators.engine.declare.tables import Index, Lookup
from shiprules.calculators.engine.evaluate.faults import Fault, lacking
from shiprules.calculators.engine.evaluate.likeness import Likeness
from shiprules.calculators.results import CalculationStatus
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.reason import Reason, ReasonCode, deciding
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Caveat
from shiprules.reasoning.applicability.formula_clause import (
    Clause,
    ClauseStatus,
    FormulaClause,
    clause_graph,
    clause_reasons,
    formula_clause,
)
from shiprules.reasoning.applicability.verdict import Judge
from shiprules.reasoning.snapshot import Snapshot

CACHED_SHIPS = 512


class Eligibility(NamedTuple):
    """Whether a formula may answer for the ship."""

    citation: str
    clause: FormulaClause
    passed_over: bool = False
    """The ship has another version, or none."""
    doubt: Fault | None = None
    """A date is missing."""
    bar: Fault | None = None
    """If this is the formula that would be used, there is no answer."""


class Basis(NamedTuple):
    """What follows from the formulas and the table rows that a result used."""

    warnings: tuple[Reason, ...]
    """The other revision and the caveats, which come first among the remarks."""
    remarks: tuple[Reason, ...]
    clauses: tuple[tuple[PartGraph, Clause], ...]
    """Those whose dates give the reasons. Reasons quote a ship's own facts, so ships do not share them."""
    caveats: tuple[Caveat, ...]
    other_revision: str | None


class ShipFormulas:
    def __init__(self, ship: Ship, revision_on_record: bool) -> None:
        self.ship, self.revision_on_record = ship, revision_on_record
        self.eligibilities: dict[Formula, Eligibility] = {}
        self.clauses: dict[Clause, FormulaClause] = {}
        self.bases: dict[object, Basis] = {}
        self.indexes: dict[Lookup, tuple[str, Index | None]] = {}
        self._reasons: dict[Clause, tuple[Reason, ...]] = {}
        self._judges: dict[PartGraph, Judge] = {}

    def clause(self, snapshot: Snapshot, clause: Clause) -> FormulaClause:
        if (found := self.clauses.get(clause)) is None:
            judge = self._judge(clause_graph(snapshot, clause))
            found = self.clauses[clause] = formula_clause(judge, clause, self.revision_on_record)
        return found

    def reasons(self, graph: PartGraph, clause: Clause) -> tuple[Reason, ...]:
        if (found := self._reasons.get(clause)) is None:
            found = self._reasons[clause] = clause_reasons(self._judge(graph), clause)
        return found

    def _judge(self, graph: PartGraph) -> Judge:
        return self._judges.get(graph) or self._judges.setdefault(graph, Judge(graph, self.ship))

    def eligibility(self, snapshot: Snapshot, formula: Formula) -> Eligibility:
        if (found := self.eligibilities.get(formula)) is None:
            found = self.eligibilities[formula] = _eligibility(formula, self.clause(snapshot, formula.clause))
        return found

    def none_holds(self, snapshot: Snapshot, formulas: tuple[Formula, ...]) -> Fault:
        passed = [
            eligibility.clause
            for each in formulas
            if (eligibility := self.eligibility(snapshot, each)).passed_over
        ]
        if not passed:
            first = self.eligibility(snapshot, formulas[0]).citation
            why = deciding(ReasonCode.FORMULA, f"{first} gives no {formulas[0].gives} for this case.", first)
            return Fault(CalculationStatus.NOT_APPLICABLE, (why,))
        if absent := next((each for each in passed if each.status is ClauseStatus.ABSENT), None):
            why = deciding(
                ReasonCode.NOT_BOUND,
                f"{absent.citation} does not exist in this ship's rules.",
                absent.citation,
            )
            return Fault(CalculationStatus.NOT_APPLICABLE, (why, *absent.reasons))
        return _unrecorded(passed[0])


class KnownShips:
    """The ships that one state of the store has been asked about."""

    def __init__(self) -> None:
        self._formulas: dict[object, ShipFormulas] = {}
        self._by_likeness: dict[object, ShipFormulas] = {}
        self._likenesses: dict[Calculator, Likeness] = {}

    def own(self, ship: Ship, revision_on_record: bool) -> ShipFormulas:
        if (found := self._formulas.get(key := (ship, revision_on_record))) is None:
            found = _keep(self._formulas, key, ShipFormulas(ship, revision_on_record))
        return found

    def alike(
        self, snapshot: Snapshot, calculator: Calculator, ship: Ship, revision_on_record: bool
    ) -> ShipFormulas:
        """Those of a ship that the calculator cannot tell from this one. Their reasons quote that ship."""
        key = calculator, revision_on_record, self.likeness(snapshot, calculator).of(ship)
        if (found := self._by_likeness.get(key)) is None:
            found = _keep(self._by_likeness, key, self.own(ship, revision_on_record))
        return found

    def likeness(self, snapshot: Snapshot, calculator: Calculator) -> Likeness:
        if (found := self._likenesses.get(calculator)) is None:
            found = self._likenesses[calculator] = Likeness(snapshot, calculator)
        return found


def _keep(cache: dict[object, ShipFormulas], key: object, formulas: ShipFormulas) -> ShipFormulas:
    if len(cache) >= CACHED_SHIPS:
        cache.clear()
    cache[key] = formulas
    return formulas


def known_ships(snapshot: Snapshot) -> KnownShips:
    return snapshot.reader.index(KnownShips, KnownShips)


def ship_formulas_for(
    snapshot: Snapshot, ship: Ship, facts: tuple[tuple[str, Any], ...], revision_on_record: bool
) -> ShipFormulas:
    """`facts` are inputs that stand in for facts of the ship."""
    return known_ships(snapshot).own(with_inputs(ship, facts), revision_on_record)


def with_inputs(ship: Ship, facts: tuple[tuple[str, Any], ...]) -> Ship:
    return replace(ship, **dict(facts)) if facts else ship


def _eligibility(formula: Formula, clause: FormulaClause) -> Eligibility:
    source = formula.source
    status = ClauseStatus.IN_FORCE if source and source.scope_only else clause.status
    eligibility = Eligibility(source.citation if source else clause.citation, clause)
    if status in (ClauseStatus.ABSENT, ClauseStatus.OTHER_SIDE):
        return eligibility._replace(passed_over=True)
    if status is ClauseStatus.UNDECIDED and clause.missing_dates:
        eligibility = eligibility._replace(doubt=lacking(*clause.missing_dates, reasons=clause.reasons))
    if clause.in_scope is False:
        return eligibility._replace(bar=Fault(CalculationStatus.NOT_APPLICABLE, clause.scope_reasons))
    return (
        eligibility
        if status is ClauseStatus.IN_FORCE or eligibility.doubt
        else eligibility._replace(bar=_unrecorded(clause))
    )


def _unrecorded(clause: FormulaClause) -> Fault:
    if clause.other_revision:
        whose = (
            f"This ship is under {clause.own_revision}"
            if clause.own_revision
            else "The ship is not known to be under it"
        )
        text = f"The formulas on record are those of {clause.other_revision}. {whose}."
        return Fault(
            CalculationStatus.NOT_ON_RECORD,
            (deciding(ReasonCode.OTHER_REVISION, text), *clause.reasons),
            other_revision=clause.other_revision,
        )
    why = deciding(
        ReasonCode.NOT_ON_RECORD,
        f"No formula is on record for {clause.citation} in this ship's version.",
        clause.citation,
    )
    return Fault(CalculationStatus.NOT_ON_RECORD, (why, *clause.reasons))
