"""Clauses that override or relax others, as in "notwithstanding"."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from shiprules.citations import Citation
from shiprules.ontology.graph.edges import EdgeKind
from shiprules.ontology.graph.nodes import Identity, Link, LinkKind, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.reason import Reason, ReasonCode, background, deciding
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.applicability.verdict import Judge
from shiprules.reasoning.snapshot import Snapshot
from shiprules.reasoning.views import ShipView


class _Overrider(NamedTuple):
    part: Citation
    identity: Identity
    wording_step: int


def override_reasons(snapshot: Snapshot, judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    view, own = judge.view, judge.graph
    overriders = snapshot.reader.index((EdgeKind.OVERRIDES, own.part), lambda: _overriders(snapshot, own))
    for each in view.lineage(provision):
        number = view.version(each).citation
        for link in view.wording(each).links:
            if link.kind is LinkKind.OVERRIDES:
                graph = snapshot.graph(link.target)
                target = ShipView(graph, judge.ship).version(graph.provision(_target(graph, link))).citation
                yield background(ReasonCode.OVERRIDE, f"{number} overrides or relaxes {target}.", str(target))
        for overrider in overriders.get(each.identity, ()):
            other = (
                judge
                if overrider.part == judge.graph.part
                else Judge(snapshot.graph(overrider.part), judge.ship)
            )
            source = other.graph.provisions[overrider.identity]
            verdict = other.judge(source).verdict
            if verdict in _BEARING and other.view.wording_step(source) == overrider.wording_step:
                name = str(other.view.version(source).citation)
                yield deciding(
                    ReasonCode.OVERRIDE,
                    f"{number} is overridden or relaxed by {name}, which {_BEARING[verdict]}.",
                    name,
                )


_BEARING = {Verdict.APPLIES: "applies to this ship", Verdict.UNKNOWN: "may apply to this ship"}


def _target(graph: PartGraph, link: Link) -> Identity:
    return graph.numbering.identity(link.target.key, graph.epoch_on(link.written_on))


def _overriders(snapshot: Snapshot, graph: PartGraph) -> dict[Identity, list[_Overrider]]:
    index = defaultdict(list)
    for part in snapshot.reader.parts_linking([EdgeKind.OVERRIDES], graph.part.key):
        for provision in snapshot.graph(part).provisions.values():
            for step, wording in provision.wordings.items():
                for link in wording.links:
                    if link.kind is LinkKind.OVERRIDES and graph.part.contains(link.target):
                        index[_target(graph, link)].append(_Overrider(part, provision.identity, step))
    return index
