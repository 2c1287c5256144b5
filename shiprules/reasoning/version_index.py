"""The version of a provision on a day. The first question on a Part lays out its versions by number and date."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from shiprules.citations import Citation, parse_mention
from shiprules.ontology.graph.nodes import ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.reasoning.answers import Version
from shiprules.reasoning.provisions import find, present_version
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import EpochView
from shiprules.store.reader import CACHED_PROVISIONS


class _Timeline(NamedTuple):
    """What has borne one number."""

    days: tuple[date, ...]
    """Those on which it may have changed."""
    versions: tuple[Version | None, ...]
    """Before the first day, then from each. None where the graph must be asked."""


class _Index:
    def __init__(self) -> None:
        self._timelines: dict[str, _Timeline] = {}
        self._parts: set[Citation] = set()

    def version(self, printed: str, day: date) -> Version | None:
        timeline = self._timelines.get(printed)
        return timeline.versions[bisect_right(timeline.days, day)] if timeline else None

    def add(self, graph: PartGraph) -> None:
        if graph.part in self._parts or not graph.provisions:
            return
        if len(self._timelines) > CACHED_PROVISIONS:
            self._timelines, self._parts = {}, set()
        self._parts.add(graph.part)
        holders: dict[Citation, set[ProvisionNode]] = defaultdict(set)
        for provision in graph.provisions.values():
            for version in provision.versions:
                holders[version.citation].add(provision)
        views = [EpochView(graph, epoch) for epoch in range(len(graph.steps) + 1)]
        self._timelines |= {str(number): _timeline(views, number, each) for number, each in holders.items()}


def version_on(snapshot: Snapshot, citation: str, day: date) -> Version | None:
    index = snapshot.reader.index(_Index, _Index)
    if version := index.version(citation, day):
        return version
    mention = parse_mention(citation)
    index.add(graph := snapshot.graph(mention.citation))
    if mention.revision is None and (version := index.version(str(mention.citation), day)):
        return version
    found = find(graph, mention.citation, day, mention.revision)
    return present_version(*found) if found else None


def _timeline(views: Sequence[EpochView], number: Citation, holders: Iterable[ProvisionNode]) -> _Timeline:
    graph = views[0].graph
    changes = {step for each in holders for step in each.steps()}
    # What a withdrawn revision changed takes effect with the next, so every revision counts.
    steps = [step for step in range(len(graph.steps)) if graph.is_reissued or step in changes]
    return _Timeline(
        tuple(graph.amendment(step).placed_on for step in steps),
        tuple(_version(views[epoch], number) for epoch in (0, *(step + 1 for step in steps))),
    )


def _version(view: EpochView, number: Citation) -> Version | None:
    graph = view.graph
    if (provision := graph.recorded_holder(number, view.epoch)) is None or not view.knows(provision):
        return None
    # Wording that is composed from other provisions would hold the Part's text many times over.
    is_composed = graph.has_text and provision.identity in graph.ever_within
    return None if is_composed else present_version(view, provision)
