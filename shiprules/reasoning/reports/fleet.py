"""Which amendments bind which ships: by their dates, and by the scope of what each changes."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, lru_cache, partial
from typing import NamedTuple

from shiprules.citations import Citation, society_of
from shiprules.ontology.conditions.condition import ALWAYS, AllOf, AnyOf, Condition
from shiprules.ontology.conditions.describe import explain, fact_name
from shiprules.ontology.conditions.evaluate import Decider
from shiprules.ontology.deferred import Deferred
from shiprules.ontology.graph.nodes import AmendmentNode, Scope
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.records import OptionCondition
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Caveat, CaveatCode
from shiprules.reasoning.applicability.verdict import society_scope
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import EpochView, binding, may_take_up

_OPTIONS = {
    OptionCondition.ALLOWED: "The ship may choose it.",
    OptionCondition.ON_OWNER_REQUEST: "The owner may ask for it.",
}


class Binding(StrEnum):
    BINDS = "BINDS"
    OPTIONAL = "OPTIONAL"
    DOES_NOT_BIND = "DOES_NOT_BIND"
    UNDECIDED = "UNDECIDED"


@dataclass(frozen=True, kw_only=True, slots=True)
class FleetCell:
    amendment_id: str
    binding: Binding
    why: str
    missing: tuple[str, ...] = ()
    caveats: tuple[Caveat, ...] = ()


@dataclass(frozen=True, kw_only=True)
class FleetRow:
    ship: Ship
    cells: tuple[FleetCell, ...] = Deferred()  # type: ignore[assignment]


@dataclass(frozen=True, kw_only=True)
class FleetMatrix:
    amendment_ids: tuple[str, ...]
    rows: tuple[FleetRow, ...]

    def table(self, reasons: bool) -> Iterator[list[str | None]]:
        """A header, then a row for each ship. With `reasons`, each amendment has a second column."""
        width = 1 + reasons
        yield ["Ship", *(text for name in self.amendment_ids for text in (name, f"{name}: why")[:width])]
        # Reading a copy of a row leaves the matrix without its cells, and so small.
        for row in map(copy, self.rows):
            yield [row.ship.name, *(text for cell in row.cells for text in (_words(cell), cell.why)[:width])]

    def listing(self) -> Iterator[list[str | None]]:
        """A header, then a row for each ship and amendment."""
        yield ["Ship", "Amendment", "Verdict", "Why", "Missing facts", "Caveats"]
        for row in map(copy, self.rows):
            for cell in row.cells:
                missing, caveats = ", ".join(cell.missing), " ".join(each.text for each in cell.caveats)
                yield [row.ship.name, cell.amendment_id, _words(cell), cell.why, missing, caveats]


def _words(cell: FleetCell) -> str:
    return cell.binding.replace("_", " ").lower()


class _Column(NamedTuple):
    amendment: AmendmentNode
    scope: Condition
    caveats: tuple[Caveat, ...]
    """Those that hold for every ship that it may bind."""


class _Explainer(Decider):
    """Many amendments share their conditions, and so their reasons."""

    def __init__(self, ship: Ship) -> None:
        super().__init__(ship)
        self.explain = cache(partial(explain, ship=ship))


def fleet_matrix(
    snapshot: Snapshot, ships: Sequence[Ship], amendments: Sequence[AmendmentNode]
) -> FleetMatrix:
    known: dict[str, _Column] = snapshot.reader.index(_Column, dict)
    columns = [
        known.get(each.id) or known.setdefault(each.id, _column(snapshot, each)) for each in amendments
    ]
    # A fleet's cells, each with its reason, may take gigabytes. So a row's are made when they are first read.
    rows = (FleetRow(ship=ship, cells=partial(_cells, columns, ship)) for ship in ships)  # type: ignore[arg-type]
    return FleetMatrix(amendment_ids=tuple(amendment.id for amendment in amendments), rows=tuple(rows))


def _cells(columns: Sequence[_Column], ship: Ship) -> tuple[FleetCell, ...]:
    explainer = _Explainer(ship)
    return tuple([_cell(column, explainer) for column in columns])


def _column(snapshot: Snapshot, amendment: AmendmentNode) -> _Column:
    parts = list(dict.fromkeys(edit.citation.part for edit in amendment.edits))
    # A revision changes the document itself, so its clauses need not be read.
    graphs = snapshot.reader.roots(parts) if amendment.reissues else map(snapshot.graph, parts)
    changed = [
        (graph.part, scopes)
        for graph in graphs
        for scopes in _scopes_changed(graph, graph.steps_by_amendment[amendment.id])
    ]
    caveats = _scope_caveats([scopes for _, scopes in changed])
    if amendment.unread:
        text = "It has an instruction that is not carried out here, so read the notice."
        caveats.append(Caveat(code=CaveatCode.UNREAD, text=text))
    return _Column(amendment, _audience([_conditions(*each) for each in changed]), tuple(caveats))


def _scope_caveats(changed: list[list[Scope]]) -> list[Caveat]:
    """Only what is true of everything that the amendment changes."""
    caveats = []
    fitted = [next((scope.fitted for scope in scopes if scope.fitted), "") for scopes in changed]
    if fitted and all(fitted):
        text = f"Only if the ship has {' or '.join(dict.fromkeys(fitted))}."
        caveats.append(Caveat(code=CaveatCode.IF_FITTED, text=text))
    if all(scope.partial for scopes in changed for scope in scopes):
        text = "The scope of what it changes is not on record in full: it may be for fewer ships."
        caveats.append(Caveat(code=CaveatCode.SCOPE_NOT_CHECKED, text=text))
    return caveats


def _audience(chains: list[tuple[Condition, ...]]) -> Condition:
    """The ships within the scope, old or new, of anything that the amendment changes."""
    scopes: dict[frozenset[Condition], tuple[Condition, ...]] = {}
    for chain in chains:
        scopes.setdefault(frozenset(chain), chain)
    widest = [chain for parts, chain in scopes.items() if not any(other < parts for other in scopes)]
    if not widest:
        return ALWAYS
    shared = tuple(part for part in widest[0] if all(part in chain for chain in widest))
    ways = AnyOf(tuple(AllOf(tuple(p for p in chain if p not in shared)) for chain in widest))
    return _shared(AllOf((*shared, ways)))


def _scopes_changed(graph: PartGraph, step: int) -> Iterator[list[Scope]]:
    """For each provision that the step changes, before and after: the scopes from the Part's down to its own."""
    for edit in graph.amendment(step).edits:
        for epoch in (step, step + 1):
            view = EpochView(graph, epoch)
            number = (edit.to or edit.citation) if epoch > step else edit.citation
            provision = graph.holder(number, epoch) if graph.part.contains(number) else None
            if provision and step in provision.steps() and view.knows(provision):
                stated = (view.newest(each.scopes) for each in reversed(view.lineage(provision)))
                yield [scope for scope in stated if scope]


def _conditions(part: Citation, scopes: list[Scope]) -> tuple[Condition, ...]:
    conditions = (society_scope(society_of(part)), *(scope.condition for scope in scopes))
    return tuple(term for each in conditions for term in (each.parts if isinstance(each, AllOf) else (each,)))


@lru_cache(maxsize=4096)
def _shared(scope: Condition) -> Condition:
    """One object for all equal scopes, which makes them quick to look up."""
    return scope


def _cell(column: _Column, explainer: _Explainer) -> FleetCell:
    amendment, scope = column.amendment, column.scope
    if (within := explainer.decide(scope)).value is False:
        why = f"Outside the scope of what it changes: {explainer.explain(scope)}."
        return FleetCell(amendment_id=amendment.id, binding=Binding.DOES_NOT_BIND, why=why)

    def cell(outcome: Binding, why: str, missing: tuple[str, ...] = ()) -> FleetCell:
        caveats = () if outcome is Binding.DOES_NOT_BIND else column.caveats
        presumed = (
            amendment.presumed_for is None or explainer.decide(amendment.presumed_for).value is not False
        )
        if amendment.presumption and presumed and outcome is not Binding.UNDECIDED:
            caveats = (Caveat(code=CaveatCode.PRESUMED, text=amendment.presumption), *caveats)
        return FleetCell(
            amendment_id=amendment.id, binding=outcome, why=why, missing=missing, caveats=caveats
        )

    dated, dates = binding(amendment, explainer), explainer.explain(amendment.binds)
    dates = "It has no transition." if amendment.binds == ALWAYS else f"{dates[0].upper()}{dates[1:]}."
    offered = may_take_up(amendment, explainer)
    if dated.value is False and offered.value is False:
        return cell(Binding.DOES_NOT_BIND, dates)
    if dated.value and within.value:
        chosen = explainer.decide(amendment.binds).value is not True
        return cell(Binding.BINDS, "The ship has taken it up by choice." if chosen else dates)
    if dated.value is False and offered.value and within.value and amendment.option:
        return cell(Binding.OPTIONAL, f"{dates} {_OPTIONS[amendment.option]}")
    missing = tuple(
        dict.fromkeys((*dated.missing, *within.missing, *(offered.missing if dated.value is False else ())))
    )
    texts = [dates, "It is optional at most." if dated.value is False else ""]
    if within.value is None:
        needed = ", ".join(map(fact_name, within.missing))
        texts.append(
            f"Its scope turns on the {needed}."
            if needed
            else f"Its scope is open: {explainer.explain(scope)}."
        )
    return cell(Binding.UNDECIDED, " ".join(filter(None, texts)), missing)
