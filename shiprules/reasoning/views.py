"""A Part as it stands on one day or for one ship: that is, under some choice of its amendments."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from shiprules.ontology.conditions.condition import NEVER
from shiprules.ontology.conditions.evaluate import TRUE, Decider, Decision, either
from shiprules.ontology.graph.nodes import (
    BASE,
    DELETED,
    AmendmentNode,
    Identity,
    ProvisionNode,
    VersionNode,
    Wording,
)
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.notices import is_called

Value = TypeVar("Value")

NO_WORDING = Wording()


class View:
    def __init__(self, graph: PartGraph) -> None:
        self.graph = graph
        self._versions: dict[ProvisionNode, VersionNode] = {}
        self._lineages: dict[ProvisionNode, list[ProvisionNode]] = {}

    def takes(self, step: int) -> bool | None:
        raise NotImplementedError

    def version(self, provision: ProvisionNode) -> VersionNode:
        """The newest version certainly taken, or else the first."""
        versions = provision.versions
        if len(versions) == 1:
            return versions[0]
        if provision not in self._versions:
            self._versions[provision] = next(
                (v for v in reversed(versions) if self.takes(v.step)), versions[0]
            )
        return self._versions[provision]

    def has(self, provision: ProvisionNode) -> bool:
        """It has begun and not ended. Whether that state is on record is for `knows`."""
        ending = provision.ending
        begun = self.takes(provision.identity.step) or self.takes_reissue(provision)
        return begun and not (ending and self.takes(ending.step))

    def revision(self) -> str | None:
        """The label of the newest revision taken, of a document that is reissued whole."""
        step = self.revision_step()
        return None if step is None else self.graph.amendment(step).label

    def revision_step(self) -> int | None:
        for step in reversed(range(len(self.graph.steps)) if self.graph.is_reissued else ()):
            if self.graph.amendment(step).label != DELETED and self.takes(step):
                return step
        return None

    def settled_revision(self) -> str | None:
        """As `revision`, but None where a later one may be taken, or the document is deleted."""
        if (step := self.revision_step()) is None:
            return None
        for later in range(step + 1, len(self.graph.steps)):
            taken = self.takes(later)
            if taken or (taken is None and self.graph.amendment(later).label != DELETED):
                return None
        return self.graph.amendment(step).label

    def takes_reissue(self, provision: ProvisionNode) -> bool:
        """A labelled revision restates the whole document, so it holds without the issue that brought it in."""
        amendment = self.graph.amendment
        if provision.identity.step == BASE or not amendment(provision.identity.step).label:
            return False
        for version in provision.versions[1:]:
            if version.reworded and self.takes(version.step) and amendment(version.step).label:
                return True
        return False

    def knows(self, provision: ProvisionNode) -> bool:
        return provision.known_from == BASE or self.wording_step(provision) >= provision.known_from

    def wording_step(self, provision: ProvisionNode) -> int:
        for version in reversed(provision.versions):
            if version.reworded and self.takes(version.step):
                return version.step
        return provision.identity.step

    def wording(self, provision: ProvisionNode) -> Wording:
        return provision.wordings.get(self.wording_step(provision), NO_WORDING)

    def newest(self, timeline: Mapping[int, Value]) -> Value | None:
        for step in sorted(timeline, reverse=True):
            if self.takes(step):
                return timeline[step]
        return None

    def parent(self, provision: ProvisionNode) -> ProvisionNode | None:
        parent = self.version(provision).parent
        return self.graph.provision(parent) if parent else None

    def lineage(self, provision: ProvisionNode) -> Sequence[ProvisionNode]:
        """The provision, then its ancestors."""
        if provision.versions[0].parent is None:
            return (provision,)
        if provision not in self._lineages:
            found: dict[Identity, ProvisionNode] = {}
            current: ProvisionNode | None = provision
            # A ship that takes one of two crossing moves could otherwise lead round in a circle.
            while current and current.identity not in found:
                found[current.identity] = current
                current = self.parent(current)
            self._lineages[provision] = list(found.values())
        return self._lineages[provision]

    def children(self, provision: ProvisionNode, doubtful: bool = False) -> list[ProvisionNode]:
        """In reading order. `doubtful` adds those whose state in this view is not on record."""
        if provision.identity not in self.graph.ever_within:
            return []
        found = [
            child
            for child in self.graph.ever_within[provision.identity]
            if self.has(child) and self.version(child).parent == provision.identity
            if doubtful or self.knows(child)
        ]
        return sorted(found, key=lambda child: self.version(child).citation.sort_key())

    def within(self, provision: ProvisionNode) -> Iterator[ProvisionNode]:
        """The provision and everything within it, in reading order."""
        seen, pending = set(), [provision]
        while pending:
            if (current := pending.pop()).identity not in seen:
                seen.add(current.identity)
                yield current
                pending += reversed(self.children(current))


class EpochView(View):
    def __init__(self, graph: PartGraph, epoch: int) -> None:
        super().__init__(graph)
        # A revision that was withdrawn before it took effect is never the one in force.
        while graph.is_reissued and epoch > 1 and graph.amendment(epoch - 1).binds == NEVER:
            epoch -= 1
        self.epoch = epoch

    def takes(self, step: int) -> bool:
        return step < self.epoch


class RevisionView(EpochView):
    """One revision, even if it was withdrawn or shares its day with another."""

    def __init__(self, graph: PartGraph, step: int) -> None:
        super().__init__(graph, step + 1)
        self.epoch = step + 1


class _Taken(dict[int, bool | None]):
    """Whether a ship is under each step. One is decided when it is first asked for."""

    __slots__ = ("_decider", "_graph", "decisions")

    def __init__(self, graph: PartGraph, decider: Decider) -> None:
        self._graph, self._decider, self.decisions = graph, decider, {BASE: TRUE}
        self[BASE] = True

    def __missing__(self, step: int) -> bool | None:
        steps, following = self._graph.steps, step + 1
        # A revision holds all that earlier ones changed, so a ship under it is under those too.
        if (
            not self._graph.is_reissued
            or following == len(steps)
            or steps[following].amendment.label == DELETED
        ):
            decision = binding(steps[step].amendment, self._decider)
        elif self[following]:
            decision = TRUE
        else:
            decision = either(binding(steps[step].amendment, self._decider), self.decisions[following])
        self.decisions[step], self[step] = decision, decision.value
        return decision.value


class ShipView(View):
    def __init__(self, graph: PartGraph, ship: Ship | Decider) -> None:
        super().__init__(graph)
        given = ship if isinstance(ship, Decider) else Decider(ship)
        self.surveyed_today = graph.goes_by_survey_date and given.ship.survey_date is None
        self.decider = given.surveyed_today() if self.surveyed_today else given
        self.ship = self.decider.ship
        self._taken = _Taken(graph, self.decider)
        # A verdict asks this some twenty times.
        self.takes = self._taken.__getitem__  # type: ignore[method-assign,assignment]

    def decision(self, step: int) -> Decision:
        self.takes(step)
        return self._taken.decisions[step]

    def suppose_revision(self, own: int) -> None:
        """Puts the ship under one revision, whatever its dates. It must come before any question."""
        for step in range(len(self.graph.steps)):
            self._taken[step], self._taken.decisions[step] = step <= own, Decision(step <= own)


def binding(amendment: AmendmentNode, decider: Decider) -> Decision:
    """Whether the ship is under the amendment, by duty or by choice."""
    bound, ship = decider.decide(amendment.binds), decider.ship
    if bound.value or not ship.opt_in or not opts_in(amendment, ship):
        return bound
    return either(bound, may_take_up(amendment, decider))


def opts_in(amendment: AmendmentNode, ship: Ship) -> bool:
    return any(is_called(amendment, name) for name in ship.opt_in)


def may_take_up(amendment: AmendmentNode, decider: Decider) -> Decision:
    if amendment.option is None:
        return Decision(False)
    return TRUE if amendment.option_for is None else decider.decide(amendment.option_for)
