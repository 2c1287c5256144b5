"""Which version of a provision applies to a ship, and why."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from shiprules.citations import Book, Citation, Mention
from shiprules.dates import date_in_words
from shiprules.ontology.graph.nodes import BASE, ProvisionNode
from shiprules.ontology.graph.part import Holding, PartGraph
from shiprules.ontology.reason import Reason, ReasonCode, background, deciding
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Applicability, Option, Verdict
from shiprules.reasoning.applicability.caveats import caveats
from shiprules.reasoning.applicability.overrides import override_reasons
from shiprules.reasoning.applicability.reasons import date_reasons, readings, scope_reasons
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge, Presence
from shiprules.reasoning.fuller_revision import offer, title_of
from shiprules.reasoning.notices import (
    conflict_in_words,
    extent_of_record,
    find_amendments,
    issuer,
    present_amendment,
)
from shiprules.reasoning.provisions import present_version
from shiprules.reasoning.references.cited_revision import cited_revision
from shiprules.reasoning.references.resolve import follows_its_holder, matching_heading
from shiprules.reasoning.references.successors import successor_reasons
from shiprules.reasoning.snapshot import Snapshot


def applicability(
    snapshot: Snapshot, citation: Citation, ship: Ship, written_on: date | None, quoted: Mention | None = None
) -> Applicability:
    graph = snapshot.graph(citation)
    cited = cited_revision(graph, quoted.revision, ship) if quoted else None
    if cited is None:
        return _of_citation(snapshot, citation, ship, written_on, quoted)
    reason = deciding(ReasonCode.CITED_REVISION, cited.text, str(citation))
    if not cited.on_record:
        return replace(_unanswered(graph, citation, Verdict.NOT_ON_RECORD, reason), cited_revision=cited)
    answer = _of_citation(snapshot, citation, ship, written_on, quoted)
    return replace(answer, cited_revision=cited, reasons=(reason, *answer.reasons))


def _of_citation(
    snapshot: Snapshot, citation: Citation, ship: Ship, written_on: date | None, quoted: Mention | None
) -> Applicability:
    graph, number = snapshot.graph(citation), str(citation)
    holdings = _holdings(graph, citation, written_on, quoted)
    if not holdings:
        day = f" in the numbering of {date_in_words(written_on)}" if written_on else ""
        why = f"{citation} is not on record{day}. That does not mean that it does not apply."
        onward = successor_reasons(snapshot, graph.part, date.today()) if citation.book is Book.IACS else ()
        absent = deciding(ReasonCode.NOT_ON_RECORD, why, number)
        return _unanswered(graph, citation, Verdict.NOT_ON_RECORD, absent, *onward)
    holding = holdings[-1]
    for version in holding.provision.versions:
        if version.rival is not None and version.step < holding.epoch:
            why = conflict_in_words(graph, version.step, version.rival)
            return _unanswered(graph, citation, Verdict.UNKNOWN, deciding(ReasonCode.AMBIGUOUS, why, number))
    remarks = []
    if len(holdings) > 1:
        since = issuer(graph.amendment(holding.epoch - 1))
        text = f"Read as the provision that has had this number since {since}; another had it before."
        remarks.append(deciding(ReasonCode.ASSUMPTION, text, number))
    if not holding.provision.on_record:
        remarks.append(follows_its_holder(citation))
    return assess(snapshot, Judge(graph, ship), holding.provision, citation, remarks)


def assess(
    snapshot: Snapshot, judge: Judge, provision: ProvisionNode, asked: Citation, remarks: list[Reason]
) -> Applicability:
    graph, view = judge.graph, judge.view
    verdict, missing = judge.judge(provision)
    presence = judge.state(provision).presence
    reasons = [*remarks, *_grounds(judge, provision)]
    if graph.is_reissued and provision.ending and view.takes(provision.ending.step) is not False:
        reasons += successor_reasons(snapshot, graph.part, date.max)
    if verdict in POSSIBLE:
        reasons += override_reasons(snapshot, judge, provision)
    if presence is Presence.PRESENT:
        reasons += readings(view, provision)
        if as_of := view.wording(provision).as_of:
            text = f"The wording is from the rule text of {date_in_words(as_of)}; it may have changed since."
            reasons.append(background(ReasonCode.WORDING, text))
    reasons += _stray_opt_ins(snapshot, judge)
    reasons.sort(key=lambda reason: not reason.decides)
    steps = [step for step in provision.steps() if step != BASE]
    offered = (graph.amendment(step) for step in judge.option_steps(provision))
    return Applicability(
        citation=str(asked),
        verdict=verdict,
        version=present_version(view, provision) if presence is Presence.PRESENT else None,
        amendments=tuple(present_amendment(graph.amendment(step)) for step in steps if view.takes(step)),
        options=tuple(
            Option(amendment=present_amendment(a), condition=a.option) for a in offered if a.option
        ),
        missing=missing,
        caveats=caveats(judge, provision),
        reasons=(*dict.fromkeys(reasons), extent_of_record(graph)),
        latest_notice_id=graph.latest_notice,
        title=title_of(view, provision),
        part_title=title_of(view, view.lineage(provision)[-1]),
        revision=view.settled_revision(),
        offer=offer(view, provision) if presence in (Presence.PRESENT, Presence.NOT_ON_RECORD) else None,
    )


def _grounds(judge: Judge, provision: ProvisionNode) -> list[Reason]:
    """Dates and scope. Where one of the two alone gives the verdict, the other is background."""
    dates, presence = list(date_reasons(judge, provision)), judge.state(provision).presence
    if presence is Presence.ABSENT:
        return dates
    scopes, verdict = list(scope_reasons(judge, provision)), judge.judge(provision).verdict
    within = judge.scope(provision).value
    if verdict is Verdict.DOES_NOT_APPLY or (within is None and presence is Presence.PRESENT):
        dates = [replace(each, decides=False) for each in dates]
    elif verdict is Verdict.NOT_ON_RECORD or (verdict is Verdict.UNKNOWN and within):
        scopes = [replace(each, decides=False) for each in scopes]
    return dates + scopes


def _holdings(
    graph: PartGraph, citation: Citation, written_on: date | None, quoted: Mention | None
) -> list[Holding]:
    if written_on is None:
        holdings = graph.holders(citation)
        return matching_heading(graph, holdings, quoted) or holdings
    epoch = graph.epoch_on(written_on)
    holder = graph.holder(citation, epoch)
    return [Holding(holder, epoch)] if holder else []


def _unanswered(graph: PartGraph, citation: Citation, verdict: Verdict, *why: Reason) -> Applicability:
    reasons = *why, extent_of_record(graph)
    return Applicability(
        citation=str(citation), verdict=verdict, reasons=reasons, latest_notice_id=graph.latest_notice
    )


def _stray_opt_ins(snapshot: Snapshot, judge: Judge) -> Iterator[Reason]:
    """A misspelt name would otherwise pass for a choice made."""
    for name in judge.ship.opt_in:
        if name not in judge.graph.steps_by_amendment and not find_amendments(snapshot, name):
            text = f"Opting in to {name} changes nothing: no amendment of that name is on record."
            yield deciding(ReasonCode.OPTION, text)
