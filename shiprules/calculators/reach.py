"""Which calculators a ship's clauses have, and which an amendment reaches."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache

from shiprules.calculators.engine.declare.formulas import Calculator
from shiprules.calculators.engine.evaluate.calculation import calculate
from shiprules.calculators.engine.evaluate.ship_formulas import ship_formulas_for
from shiprules.calculators.registry import installed
from shiprules.calculators.results import CalculationStatus
from shiprules.citations import Citation, parse_citation
from shiprules.ontology.graph.nodes import AmendmentNode
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import ImpactPath, ImpactStep
from shiprules.reasoning.applicability.formula_clause import (
    Clause,
    clause_graph,
    clause_provision,
    may_be_under,
)
from shiprules.reasoning.applicability.verdict import Judge
from shiprules.reasoning.snapshot import Snapshot

_RELATION = "computes"


def calculators_by_provision(snapshot: Snapshot, ship: Ship) -> dict[str, list[str]]:
    """Calculator ids by provision id, where the formulas are, or may be, those that the ship is under."""
    linked: dict[str, list[str]] = defaultdict(list)
    is_under = _under_for(snapshot, ship)
    for calculator in installed().values():
        for clause in _clauses(calculator):
            graph = clause_graph(snapshot, clause)
            provision = clause_provision(graph, clause)
            if provision and is_under(clause):
                ids = linked[graph.public_id(provision.identity)]
                if calculator.id not in ids:
                    ids.append(calculator.id)
    return linked


def calculators_by_part(snapshot: Snapshot, ship: Ship) -> Callable[[Citation], tuple[str, ...]]:
    """The same for a Part as a whole. Only the Parts that are asked about are read."""
    clauses: dict[Citation, dict[str, list[Clause]]] = defaultdict(lambda: defaultdict(list))
    for calculator in installed().values():
        for clause in _clauses(calculator):
            clauses[parse_citation(clause.citation).part][calculator.id].append(clause)
    is_under = _under_for(snapshot, ship)

    def calculators_in(part: Citation) -> tuple[str, ...]:
        listed = clauses.get(part, {})
        return tuple(name for name in listed if any(map(is_under, listed[name])))

    return calculators_in


def _under_for(snapshot: Snapshot, ship: Ship) -> Callable[[Clause], bool]:
    """Whether the ship may be under a clause. The clauses of one Part share a judge."""
    judge_of = cache(lambda graph: Judge(graph, ship))
    return lambda clause: may_be_under(judge_of(clause_graph(snapshot, clause)), clause)


def may_apply(snapshot: Snapshot, calculator: Calculator, ship: Ship) -> bool:
    """False where the ship's facts rule it out, whatever its inputs are."""
    formulas = ship_formulas_for(snapshot, ship, (), revision_on_record=False)
    if all(formulas.clause(snapshot, each).in_scope is False for each in _clauses(calculator)):
        return False
    return calculate(snapshot, calculator, ship, None).status is not CalculationStatus.NOT_APPLICABLE


def calculator_paths(
    snapshot: Snapshot, amendments: Sequence[AmendmentNode], dependent: Mapping[Citation, ImpactPath]
) -> list[ImpactPath]:
    """For each calculator of a changed or dependent clause, its shortest path."""
    found = (
        [path for each in amendments for path in _paths(snapshot, calculator, each, dependent)]
        for calculator in installed().values()
    )
    return [min(paths, key=lambda path: len(path.steps)) for paths in found if paths]


def _paths(
    snapshot: Snapshot,
    calculator: Calculator,
    amendment: AmendmentNode,
    dependent: Mapping[Citation, ImpactPath],
) -> list[ImpactPath]:
    paths = []
    for clause in _clauses(calculator):
        graph = clause_graph(snapshot, clause)
        if (provision := clause_provision(graph, clause)) is None:
            continue
        step, epoch = graph.steps_by_amendment.get(amendment.id), graph.epoch_on(amendment.placed_on)
        number = provision.version_at(max(epoch, provision.identity.step + 1)).citation
        last = ImpactStep(calculator.id, _RELATION, str(number))
        if step in provision.steps():
            paths.append(ImpactPath(calculator.id, (ImpactStep(amendment.id, "changes", str(number)), last)))
        elif provision.identity.step < epoch and not (provision.ending and provision.ending.step < epoch):
            reached = (
                path
                for citation, path in dependent.items()
                if number.contains(citation) or citation.contains(number)
            )
            paths += [ImpactPath(calculator.id, (*path.steps, last)) for path in reached]
    return paths


def _clauses(calculator: Calculator) -> list[Clause]:
    return list(dict.fromkeys(formula.clause for formula in calculator.formulas))
