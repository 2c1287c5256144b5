"""Whether the wording that a formula implements is the one that a ship is under."""

from dataclasses import dataclass, replace
from datetime import date
from enum import Enum, auto
from functools import lru_cache
from typing import Literal

from shiprules.citations import Citation, document_name, parse_citation
from shiprules.ontology.graph.nodes import FIRST_ISSUE, Fate, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.records import Table
from shiprules.ontology.reason import Reason, ReasonCode, deciding
from shiprules.reasoning.answers import Caveat, CaveatCode
from shiprules.reasoning.applicability.caveats import caveats, presumed
from shiprules.reasoning.applicability.reasons import date_reasons, readings, scope_reasons
from shiprules.reasoning.applicability.verdict import Judge, Presence, missing_dates
from shiprules.reasoning.notices import extent_of_record, issuer, when
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import NO_WORDING, EpochView, View


@dataclass(frozen=True)
class Clause:
    """A provision's wording on one side of an amendment, or on both, numbered as on that side."""

    citation: str
    amendment: str
    side: Literal["old", "new", "both"]


class ClauseStatus(Enum):
    IN_FORCE = auto()
    OTHER_SIDE = auto()  # the ship has this provision as on the amendment's other side
    ABSENT = auto()  # not yet added, or deleted, for this ship
    UNDECIDED = auto()  # a date is missing, or the record conflicts
    NOT_ON_RECORD = auto()  # unknown to the store, or reworded by another notice


@dataclass(frozen=True, kw_only=True)
class FormulaClause:
    status: ClauseStatus
    citation: str
    """As numbered for this ship."""
    in_scope: bool | None = None
    missing_dates: tuple[str, ...] = ()
    missing_scope: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()
    scope_reasons: tuple[Reason, ...] = ()
    readings: tuple[Reason, ...] = ()
    table: Table | None = None
    caveats: tuple[Caveat, ...] = ()
    other_revision: str | None = None
    """The formula's revision, as "IACS UR S10 Rev.8", where the ship is not known to be under it."""
    own_revision: str | None = None
    """The label of the ship's revision, where that is known."""


_parsed = lru_cache(maxsize=4096)(parse_citation)


def clause_graph(snapshot: Snapshot, clause: Clause) -> PartGraph:
    return snapshot.graph(_parsed(clause.citation))


def formula_clause(judge: Judge, clause: Clause, revision_on_record: bool = False) -> FormulaClause:
    """With `revision_on_record`, a ship under another revision is given the formula's. Its scope still counts."""
    graph = judge.graph
    if (provision := clause_provision(graph, clause)) is None:
        return FormulaClause(
            status=ClauseStatus.NOT_ON_RECORD,
            citation=clause.citation,
            reasons=clause_reasons(judge, clause),
        )
    own = _as_judged(judge, provision, clause)
    if own.status is ClauseStatus.IN_FORCE or not graph.is_reissued:
        return own
    step = graph.steps_by_amendment[clause.amendment]
    label = graph.amendment(step).label
    is_settled = all(judge.view.takes(each) is not None for each in range(len(graph.steps)))
    own = replace(
        own,
        other_revision=f"the first issue of {graph.part}"
        if label == FIRST_ISSUE
        else f"{graph.part} {label}",
        own_revision=judge.view.revision() if is_settled else None,
    )
    if not revision_on_record:
        return own
    supposed = Judge(graph, judge.ship)
    supposed.view.suppose_revision(step)
    found = _as_judged(supposed, provision, clause)
    return replace(
        found,
        reasons=own.reasons,
        caveats=tuple(each for each in found.caveats if each.code is not CaveatCode.PRESUMED),
        other_revision=own.other_revision,
        own_revision=own.own_revision,
    )


def may_be_under(judge: Judge, clause: Clause) -> bool:
    """As `formula_clause` would say, but without the cost of its reasons."""
    if (provision := clause_provision(judge.graph, clause)) is None or judge.scope(provision).value is False:
        return False
    return _status(judge, provision, clause)[0] in (ClauseStatus.IN_FORCE, ClauseStatus.UNDECIDED)


def clause_reasons(judge: Judge, clause: Clause) -> tuple[Reason, ...]:
    """Why this version, and the options that the ship has."""
    if (provision := clause_provision(judge.graph, clause)) is None:
        why = f"{clause.citation}, as in {document_name(clause.amendment)}, is not on record."
        return (deciding(ReasonCode.NOT_ON_RECORD, why, clause.citation),)
    number, (_, _, remarks) = judge.view.version(provision).citation, _status(judge, provision, clause)
    return (
        *(deciding(ReasonCode.FORMULA, text, str(number)) for text in remarks),
        *date_reasons(judge, provision),
        extent_of_record(judge.graph),
    )


def _as_judged(judge: Judge, provision: ProvisionNode, clause: Clause) -> FormulaClause:
    view, scope = judge.view, judge.scope(provision)
    status, open_steps, _ = _status(judge, provision, clause)
    number = str(view.version(provision).citation)
    return FormulaClause(
        status=status,
        citation=number,
        in_scope=scope.value,
        missing_dates=missing_dates(view, open_steps),
        missing_scope=scope.missing,
        reasons=clause_reasons(judge, clause),
        scope_reasons=tuple(scope_reasons(judge, provision)),
        readings=tuple(readings(view, provision)),
        table=view.wording(provision).table,
        # A calculation goes on where the scope is open, and then still rests on the presumed revision.
        caveats=tuple(dict.fromkeys((*presumed(judge, provision), *caveats(judge, provision)))),
    )


def clause_number(snapshot: Snapshot, clause: Clause, on: date) -> Citation | None:
    """The clause's number on that day; None if its wording is not in force then."""
    graph = clause_graph(snapshot, clause)
    provision, view = clause_provision(graph, clause), EpochView(graph, graph.epoch_on(on))
    if provision is None or not (view.has(provision) and view.knows(provision)):
        return None
    in_force = _last_change(provision, view) in _covered(graph, provision, clause.amendment, clause.side)
    return view.version(provision).citation if in_force else None


def clause_provision(graph: PartGraph, clause: Clause) -> ProvisionNode | None:
    if (step := graph.steps_by_amendment.get(clause.amendment)) is None:
        return None
    return graph.provisions.get(
        graph.numbering.identity(_parsed(clause.citation).key, step + (clause.side != "old"))
    )


def _changes(provision: ProvisionNode) -> list[int]:
    """The steps that gave it, or something within it, other words. A move gives none."""
    return [provision.identity.step, *(v.step for v in provision.versions if v.reworded or v.reworded_within)]


def _last_change(provision: ProvisionNode, view: View) -> int:
    return max((step for step in _changes(provision) if view.takes(step)), default=provision.identity.step)


def _covered(graph: PartGraph, provision: ProvisionNode, amendment: str, side: str) -> set[int]:
    step = graph.steps_by_amendment[amendment]
    epochs = {"old": [step], "new": [step + 1], "both": [step, step + 1]}[side]
    return {_last_change(provision, EpochView(graph, epoch)) for epoch in epochs}


def _status(
    judge: Judge, provision: ProvisionNode, clause: Clause
) -> tuple[ClauseStatus, list[int], list[str]]:
    """The status, the steps that leave it open, and what the dates' own reasons do not say."""
    graph, view, state = judge.graph, judge.view, judge.state(provision)
    ending, own_step = provision.ending, graph.steps_by_amendment[clause.amendment]
    if ending and view.takes(ending.step) and ending.fate is not Fate.REMOVED and ending.step != own_step:
        return ClauseStatus.NOT_ON_RECORD, [], [_outdated(graph, ending.step)]
    if state.presence in _HOLDS:
        return _HOLDS[state.presence], [], []
    bounds = [step for step in state.open_steps if step in (provision.identity.step, ending and ending.step)]
    if bounds or state.presence is Presence.UNSETTLED:
        return ClauseStatus.UNDECIDED, list(state.open_steps), []
    last = _last_change(provision, view)
    open_steps = [step for step in _changes(provision) if step > last and view.takes(step) is None]
    ours, either = (_covered(graph, provision, clause.amendment, side) for side in (clause.side, "both"))

    def outcome(change: int) -> tuple[ClauseStatus, Table | None]:
        if change < provision.known_from or change not in either:
            return ClauseStatus.NOT_ON_RECORD, None
        table = provision.wordings.get(provision.wording_step_at(change + 1), NO_WORDING).table
        return (ClauseStatus.IN_FORCE, table) if change in ours else (ClauseStatus.OTHER_SIDE, None)

    status = outcome(last)[0]
    if any(outcome(step) != outcome(last) for step in open_steps):
        return ClauseStatus.UNDECIDED, open_steps, []
    return status, [], [] if last in either else [_outdated(graph, last if last > own_step else min(either))]


_HOLDS = {Presence.ABSENT: ClauseStatus.ABSENT, Presence.NOT_ON_RECORD: ClauseStatus.NOT_ON_RECORD}


def _outdated(graph: PartGraph, step: int) -> str:
    amendment = graph.amendment(step)
    return (
        f"{issuer(amendment)} reworded this clause ({when(amendment)}), and no formula is on "
        "record for the wording that this ship is under."
    )
