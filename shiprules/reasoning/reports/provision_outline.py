"""A provision laid out for reading: one line for it, and one for each thing within it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from shiprules.citations import Citation
from shiprules.ontology.conditions.describe import ships_in_words
from shiprules.ontology.graph.nodes import BASE, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.records import Table
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Caveat, Offer, Verdict
from shiprules.reasoning.applicability.caveats import caveats
from shiprules.reasoning.applicability.verdict import Judge, Presence
from shiprules.reasoning.fuller_revision import offer
from shiprules.reasoning.views import EpochView, View

_DAY = timedelta(days=1)


@dataclass(frozen=True, kw_only=True)
class OutlineLine:
    """A provision's own content, without that of anything within it."""

    provision_id: str
    citation: str
    depth: int
    """0 for the provision that was asked for."""
    title: str | None
    summary: str | None
    text: str | None
    closing: str | None
    """The words that follow its last item."""
    text_uncertain: bool
    table: Table | None
    scope: str | None
    written_on: date
    """The day whose numbering its citations use."""
    verdict: Verdict | None
    caveats: tuple[Caveat, ...] = ()
    page: int | None = None
    """The page on which it begins, where the store keeps the PDF."""


@dataclass(frozen=True, kw_only=True)
class Outline:
    on: date
    """A day on which the provision has this number and version."""
    is_ships_version: bool
    """False if no ship was given, or it has no settled version; the lines are then those of `on`."""
    above: tuple[OutlineLine, ...]
    """Its ancestors, outermost first."""
    lines: tuple[OutlineLine, ...]
    revision: str | None = None
    """The label of the revision that the lines are from."""
    offer: Offer | None = None


def holder_for(
    graph: PartGraph, citation: Citation, on: date | None, ship: Ship | None
) -> ProvisionNode | None:
    """The number's holder on that day; without a day, its holder for the ship, or else its latest."""
    if ship is None or on is not None:
        view = EpochView(graph, graph.epoch_on(on or date.today()))
        provision = graph.holder(citation, view.epoch)
        return provision if provision and (ship or view.knows(provision)) else None
    own = Judge(graph, ship).view
    holders = [holding.provision for holding in graph.holders(citation)]
    held = [each for each in holders if own.has(each) and own.version(each).citation == citation]
    return next(reversed(held or holders), None)


def shown_as(
    graph: PartGraph, provision: ProvisionNode, on: date | None, ship: Ship | None, cited: View | None = None
) -> tuple[View, Judge | None, date]:
    """`cited` is the revision that the citation names. It beats the day's and the ship's."""
    judge = Judge(graph, ship) if ship else None
    if cited and not (judge and judge.view.settled_revision() == cited.revision()):
        step = cited.version(provision).step
        view, judge, day = cited, None, _nearest_day(graph, provision, on or date.today(), step, step)
    elif judge and judge.state(provision).presence is Presence.PRESENT:
        wanted = judge.view.ship.contract_date or on or date.today()
        step = judge.view.version(provision).step
        day = _nearest_day(graph, provision, wanted, step, step)
        view = judge.view
    else:
        first = max(provision.identity.step, provision.known_from)
        day = _nearest_day(graph, provision, on or date.today(), first, provision.versions[-1].step)
        view = EpochView(graph, graph.epoch_on(day))
    return view, judge, day


def outline(
    graph: PartGraph, provision: ProvisionNode, on: date | None, ship: Ship | None, cited: View | None = None
) -> Outline:
    view, judge, day = shown_as(graph, provision, on, ship, cited)
    above = reversed(list(view.lineage(provision))[1:])
    return Outline(
        on=day,
        is_ships_version=judge is not None and view is judge.view,
        above=tuple(_line(view, judge, each, 0, day) for each in above),
        lines=tuple(_line(view, judge, each, depth, day) for each, depth in _walk(view, judge, provision)),
        revision=view.revision(),
        offer=offer(view, provision),
    )


def _nearest_day(graph: PartGraph, provision: ProvisionNode, day: date, first: int, last: int) -> date:
    """Within the time of the versions from step `first` to step `last`."""
    later = [version.step for version in provision.versions if version.step > last]
    later += [provision.ending.step] if provision.ending else []
    if later:
        day = min(day, max(graph.amendment(later[0]).placed_on, date.min + _DAY) - _DAY)
    return day if first == BASE else max(day, graph.amendment(first).placed_on)


def _walk(view: View, judge: Judge | None, top: ProvisionNode) -> Iterator[tuple[ProvisionNode, int]]:
    seen, pending = set(), [(top, 0)]
    while pending:
        provision, depth = pending.pop()
        if provision.identity in seen:
            continue
        seen.add(provision.identity)
        yield provision, depth
        children = view.children(provision)
        if judge and view is judge.view:
            # What a missing fact leaves open must not look as if it were absent.
            candidates = view.graph.ever_within.get(provision.identity, ())
            children += [each for each in candidates if judge.judge(each).verdict is Verdict.UNKNOWN]
            children.sort(key=lambda child: view.version(child).citation.sort_key())
        pending += [(child, depth + 1) for child in reversed(children)]


def _line(view: View, judge: Judge | None, provision: ProvisionNode, depth: int, day: date) -> OutlineLine:
    wording, scope = view.wording(provision), view.newest(provision.scopes)
    if judge and view is judge.view and judge.state(provision).presence is not Presence.PRESENT:
        wording = type(wording)()
    return OutlineLine(
        provision_id=view.graph.public_id(provision.identity),
        citation=str(view.version(provision).citation),
        depth=depth,
        title=view.newest(provision.titles),
        summary=wording.summary,
        text=wording.text,
        closing=wording.closing,
        text_uncertain=wording.uncertain,
        table=wording.table,
        scope=ships_in_words(scope.condition) if scope else None,
        written_on=next((link.written_on for link in wording.links if link.written_on), day),
        verdict=judge.judge(provision).verdict if judge else None,
        caveats=caveats(judge, provision) if judge else (),
        page=wording.page if wording.pdf else None,
    )
