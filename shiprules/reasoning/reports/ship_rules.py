"""One ship's rule book: a verdict on every provision on record, and the facts still to ask for."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from shiprules.citations import Citation
from shiprules.citations.series import Within
from shiprules.ontology.graph.edges import EdgeKind
from shiprules.ontology.graph.nodes import BASE, ProvisionNode
from shiprules.ontology.reason import ReasonCode
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Caveat, Correspondence, Option, Verdict
from shiprules.reasoning.applicability.caveats import caveats
from shiprules.reasoning.applicability.reasons import date_reasons, deciding_dates, deciding_scopes
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge, Presence
from shiprules.reasoning.lookups import Root, graphs_within
from shiprules.reasoning.notices import extent_of_record, present_amendment
from shiprules.reasoning.references.guidance import rows_for, table_states
from shiprules.reasoning.reports.document_verdict import latest_title
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import EpochView, ShipView

CalculatorsOf = Mapping[str, Sequence[str]]
"""Calculator ids by provision id."""


@dataclass(frozen=True, kw_only=True)
class RuleEntry:
    provision_id: str
    citation: str
    """As numbered for this ship."""
    depth: int
    title: str | None
    summary: str | None
    verdict: Verdict
    absence: str | None
    """Why the ship's rules have no such provision, so that its number may be another's: deleted, or not yet added."""
    waits_within: bool
    """Its verdict is UNKNOWN only because something within it waits for a date. Counts leave it out."""
    why: str | None
    """The deciding reason, unless it applies or the provision that holds it has the same one."""
    missing: tuple[str, ...]
    amendment_id: str | None
    """The amendment that made the ship's version."""
    effective_from: date | None
    options: tuple[Option, ...]
    guidance: tuple[Correspondence, ...]
    calculator_ids: tuple[str, ...]
    caveats: tuple[Caveat, ...] = ()
    revision: str | None = None
    """The ship's revision, of a document that is reissued whole."""


@dataclass(frozen=True, kw_only=True)
class PartRules:
    citation: str
    title: str | None
    entries: tuple[RuleEntry, ...]
    """In reading order."""
    latest_notice_id: str | None
    extent: str = ""
    """How far the record goes, in words."""

    def count(self, verdict: Verdict) -> int:
        return sum(entry.verdict is verdict and not entry.waits_within for entry in self.entries)


@dataclass(frozen=True, kw_only=True)
class MissingFact:
    fact: str
    clauses: int
    """The undecided provisions that wait for it."""
    alone: int
    """Those of them that wait for nothing else."""


@dataclass(frozen=True, kw_only=True)
class ShipRules:
    ship: Ship
    parts: tuple[PartRules, ...]
    missing: tuple[MissingFact, ...]
    """The fact that settles most comes first."""
    options: tuple[Option, ...]


def ship_rules(
    snapshot: Snapshot, ship: Ship, within: Within | None, calculators_of: CalculatorsOf
) -> ShipRules:
    parts = []
    for graph in graphs_within(snapshot, within, for_ships=True):
        judge = Judge(graph, ship)
        entries = tuple(_entries(snapshot, judge, within, calculators_of))
        title = latest_title(Root(graph, graph.root)) if graph.root else None
        parts.append(
            PartRules(
                citation=str(graph.part),
                title=title,
                entries=entries,
                latest_notice_id=graph.latest_notice,
                extent=extent_of_record(graph).text,
            )
        )
    everything = [entry for part in parts for entry in part.entries]
    options = {option.amendment.id: option for entry in everything for option in entry.options}
    waiting = [entry.missing for entry in everything if not entry.waits_within]
    return ShipRules(
        ship=ship, parts=tuple(parts), missing=ranked_facts(waiting), options=tuple(options.values())
    )


def _entries(
    snapshot: Snapshot, judge: Judge, within: Within | None, calculators_of: CalculatorsOf
) -> Iterator[RuleEntry]:
    graph, view = judge.graph, judge.view
    guidance = _Guidance(snapshot, judge)
    numbered = ((view.version(provision).citation, provision) for provision in graph.provisions.values())
    unsettled: set[Citation] = set()
    for number, provision in sorted(numbered, key=lambda pair: (pair[0].sort_key(), pair[1].identity)):
        if within and not within.contains(number):
            continue
        if judge.state(provision).presence is Presence.UNSETTLED:
            # Conflicting moves can leave two claimants to one number; the conflict is told once.
            if number in unsettled:
                continue
            unsettled.add(number)
        verdict, missing = judge.judge(provision)
        present = judge.state(provision).presence is Presence.PRESENT
        step, relevant = view.version(provision).step, verdict in POSSIBLE
        amendment = graph.amendment(step) if present and step != BASE else None
        # Without a settled version, the newest words at least say what it is about.
        shown = view if present else EpochView(graph, len(graph.steps))
        yield RuleEntry(
            provision_id=graph.public_id(provision.identity),
            citation=str(number),
            depth=number.depth,
            title=shown.newest(provision.titles),
            summary=shown.wording(provision).summary if present or not relevant else None,
            verdict=verdict,
            absence=_absence(judge, provision),
            waits_within=_waits_within(judge, provision),
            why=_why(judge, provision, top=number == within),
            missing=missing,
            amendment_id=amendment.id if amendment else None,
            effective_from=amendment.effective_on if amendment else None,
            options=options_on(judge, provision),
            guidance=guidance.of(provision) if relevant else (),
            calculator_ids=tuple(calculators_of.get(graph.public_id(provision.identity), ()))
            if relevant
            else (),
            caveats=caveats(judge, provision),
            revision=view.revision() if present else None,
        )


def options_on(judge: Judge, provision: ProvisionNode) -> tuple[Option, ...]:
    if judge.scope(provision).value is False:
        return ()
    offered = map(judge.graph.amendment, judge.option_steps(provision))
    return tuple(Option(amendment=present_amendment(a), condition=a.option) for a in offered if a.option)


def _absence(judge: Judge, provision: ProvisionNode) -> str | None:
    if judge.state(provision).presence is not Presence.ABSENT:
        return None
    return "deleted" if provision.ending and judge.view.takes(provision.ending.step) else "not yet added"


def _waits_within(judge: Judge, provision: ProvisionNode) -> bool:
    state = judge.state(provision)
    if state.presence is not Presence.UNDECIDED or not judge.scope(provision).value:
        return False
    inner = {
        version.step
        for before, version in pairwise(provision.versions)
        if not version.reworded and version.citation == before.citation
    }
    return inner.issuperset(state.open_steps)


def _why(judge: Judge, provision: ProvisionNode, top: bool) -> str | None:
    judgement = judge.judge(provision)
    if judgement.verdict is Verdict.APPLIES or _waits_within(judge, provision):
        return None
    parent = None if top else judge.view.parent(provision)
    if parent and judge.judge(parent) == judgement and not _waits_within(judge, parent):
        return None
    return deciding_reason(judge, provision)


def deciding_reason(judge: Judge, provision: ProvisionNode) -> str:
    state, scope = judge.state(provision), judge.scope(provision).value
    if scope is False or (state.presence is Presence.PRESENT and scope is None):
        return " ".join(deciding_scopes(judge, provision))
    if state.presence is Presence.UNDECIDED:
        # What is open says more than what is settled.
        doubts = (
            each.text for each in date_reasons(judge, provision) if each.code is ReasonCode.DATES_UNDECIDED
        )
        if text := " ".join([*doubts, *(deciding_scopes(judge, provision) if scope is None else ())]):
            return text
    return (
        state.why
        or " ".join(dict.fromkeys(deciding_dates(judge, provision)))
        or "No amendment to it is on record."
    )


class _Guidance:
    """The rows of the correspondence tables that this ship is under."""

    def __init__(self, snapshot: Snapshot, judge: Judge) -> None:
        self._library, self._day = snapshot, judge.ship.contract_date or date.today()
        self._dated = EpochView(judge.graph, judge.graph.epoch_on(self._day))
        part = judge.graph.part
        holders = snapshot.reader.parts_linking([EdgeKind.CORRESPONDS_TO], part.key, exact=True)
        views = [ShipView(snapshot.graph(holder), judge.ship) for holder in holders]
        self._tables = [
            (table, {rule for rule, _ in table.pairings})
            for view in views
            if all(
                view.takes(number) is not None
                for number, step in enumerate(view.graph.steps)
                if step.guidance_tables
            )
            for table in table_states(snapshot, view, self._day)
            if table.rules == part
        ]

    def of(self, provision: ProvisionNode) -> tuple[Correspondence, ...]:
        if not self._tables or not self._dated.has(provision):
            return ()
        number = self._dated.version(provision).citation
        return tuple(
            row
            for table, listed in self._tables
            if number in listed
            for row in rows_for(self._library, table, number, self._day)
        )


def ranked_facts(waiting: Sequence[tuple[str, ...]]) -> tuple[MissingFact, ...]:
    """`waiting` has the facts that each provision waits for."""
    clauses = Counter(fact for facts in waiting for fact in facts)
    alone = Counter(facts[0] for facts in waiting if len(facts) == 1)
    ranked = sorted(clauses, key=lambda fact: (-clauses[fact], -alone[fact], fact))
    return tuple(MissingFact(fact=fact, clauses=clauses[fact], alone=alone[fact]) for fact in ranked)
