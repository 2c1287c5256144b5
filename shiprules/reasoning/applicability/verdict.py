"""Decides, without words, what one ship's dates and facts make of the provisions of a Part."""

from collections.abc import Iterable
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from shiprules.citations import document_name
from shiprules.citations.societies import Society
from shiprules.ontology.conditions.condition import ALWAYS, AllOf, AnyOf, Condition, Not, read_condition
from shiprules.ontology.conditions.evaluate import Decider, Decision, both
from shiprules.ontology.graph.nodes import (
    DELETED,
    Boundary,
    Fate,
    Identity,
    ProvisionNode,
    Scope,
    VersionNode,
)
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.notices import conflict_in_words, issuer
from shiprules.reasoning.references.follow import old_items_were_seen
from shiprules.reasoning.views import ShipView, may_take_up, opts_in


class Presence(Enum):
    PRESENT = auto()
    ABSENT = auto()
    UNDECIDED = auto()  # a date is missing
    UNSETTLED = auto()  # the record itself leaves it open
    NOT_ON_RECORD = auto()


class State(NamedTuple):
    presence: Presence
    open_steps: tuple[int, ...] = ()
    why: str | None = None
    """What the amendments' own conditions do not already say."""


class Judgement(NamedTuple):
    verdict: Verdict
    missing: tuple[str, ...] = ()


POSSIBLE = Verdict.APPLIES, Verdict.UNKNOWN
"""The provision applies, or may."""
_PRESENT, _ABSENT = State(Presence.PRESENT), State(Presence.ABSENT)
_APPLIES, _DOES_NOT_APPLY = Judgement(Verdict.APPLIES), Judgement(Verdict.DOES_NOT_APPLY)


class Judge:
    def __init__(self, graph: PartGraph, ship: Ship | Decider) -> None:
        self.graph, self.view = graph, ShipView(graph, ship)
        self.ship = self.view.ship
        self._own_scopes: dict[Identity, Decision] = {}
        self._states: dict[ProvisionNode, State] = {}
        self._live_steps: dict[ProvisionNode, tuple[int, ...]] = {}
        self._scopes: dict[ProvisionNode, Decision] = {}
        self._judgements: dict[ProvisionNode, Judgement] = {}
        self._society = self.view.decider.decide(society_scope(graph.society))

    def judge(self, provision: ProvisionNode) -> Judgement:
        if (found := self._judgements.get(provision)) is None:
            found = self._judgements[provision] = self._judge(provision)
        return found

    def _judge(self, provision: ProvisionNode) -> Judgement:
        state = self.state(provision)
        if state.presence is Presence.NOT_ON_RECORD:
            return _DOES_NOT_APPLY if self._is_shut_out(provision) else Judgement(Verdict.NOT_ON_RECORD)
        if state.presence is Presence.ABSENT or (scope := self.scope(provision)).value is False:
            return _DOES_NOT_APPLY
        if state.presence is Presence.PRESENT and scope.value:
            return _APPLIES
        if not state.open_steps:
            return Judgement(Verdict.UNKNOWN, scope.missing)
        missing = (*missing_dates(self.view, state.open_steps), *scope.missing)
        return Judgement(Verdict.UNKNOWN, tuple(dict.fromkeys(missing)))

    def state(self, provision: ProvisionNode) -> State:
        """What the ship's dates select, whatever the scope says."""
        if (found := self._states.get(provision)) is None:
            found = self._states[provision] = self._state(provision)
        return found

    def _state(self, provision: ProvisionNode) -> State:
        view, beginning, ending = self.view, provision.beginning, provision.ending
        if self.graph.has_conflicts and (contested := self._contested(provision)):
            return contested
        if ending and view.takes(ending.step):
            return self._beyond(provision, ending, after=True)
        if beginning and view.takes(beginning.step) is False and not view.takes_reissue(provision):
            return self._before(provision, beginning)
        if None in map(view.takes, steps := self.live_steps(provision)):
            return State(Presence.UNDECIDED, tuple([step for step in steps if view.takes(step) is None]))
        if not view.knows(provision):
            why = f"The record cannot show whether it existed before {issuer(self.graph.amendment(provision.known_from))}."
            return State(Presence.NOT_ON_RECORD, why=why)
        return _PRESENT

    def live_steps(self, provision: ProvisionNode) -> tuple[int, ...]:
        """The amendments to it, less those that a later reprint in full has overtaken for this ship."""
        if (known := self._live_steps.get(provision)) is not None:
            return known
        graph, steps = self.graph, [provision.ending.step] if provision.ending else []
        for version in provision.versions[:0:-1]:
            steps.append(step := version.step)
            if self.view.takes(step) and (graph.is_reissued or _is_reprinted_whole(graph, version)):
                break
        if provision.beginning and not self.view.takes_reissue(provision):
            steps.append(provision.beginning.step)
        known = self._live_steps[provision] = tuple(reversed(steps))
        return known

    def option_steps(self, provision: ProvisionNode) -> list[int]:
        """Amendments that do not bind the ship, but that it may take up."""
        scoped = (step for ancestor in self.view.lineage(provision) for step in ancestor.scopes)
        steps = {*self.live_steps(provision), *scoped}
        return [
            step
            for step in sorted(steps)
            if self.view.takes(step) is False
            and may_take_up(self.graph.amendment(step), self.view.decider).value is not False
        ]

    def scope(self, provision: ProvisionNode) -> Decision:
        """Its own scope, that of its ancestors, and the society whose book it is."""
        if (found := self._scopes.get(provision)) is None:
            found = self._scopes[provision] = self._scope(provision)
        return found

    def _scope(self, provision: ProvisionNode) -> Decision:
        within = self._society
        for ancestor in reversed(self.view.lineage(provision)):
            if ancestor.scopes:
                within = both(within, self.own_scope(ancestor))
        return within

    def _is_shut_out(self, provision: ProvisionNode) -> bool:
        """Whatever a provision that is not on record said, it lay within the scope of what held it."""
        held_by = (
            each for each in self.view.lineage(provision) if self.state(each).presence is Presence.PRESENT
        )
        return self._society.value is False or any(self.own_scope(each).value is False for each in held_by)

    def own_scope(self, provision: ProvisionNode) -> Decision:
        if (decision := self._own_scopes.get(provision.identity)) is None:
            decision = self.view.decider.decide(self.scope_condition(provision))
            self._own_scopes[provision.identity] = decision
        return decision

    def stated_scope(self, provision: ProvisionNode) -> Scope | None:
        """The newest of its own that the ship may be under."""
        for step, scope in sorted(provision.scopes.items(), reverse=True):
            if step == provision.identity.step or self.view.takes(step) is not False:
                return scope
        return None

    def scope_condition(self, provision: ProvisionNode) -> Condition:
        """Where a missing date leaves open which scope holds, the choice becomes part of the condition."""
        condition: Condition = ALWAYS
        for step, scope in sorted(provision.scopes.items()):
            # Whether the provision exists at all is a matter for `state`.
            taken = step == provision.identity.step or self.view.takes(step)
            if taken:
                condition = scope.condition
            elif taken is None:
                bound = self._binding_condition(step)
                condition = AnyOf((AllOf((bound, scope.condition)), AllOf((Not(bound), condition))))
        return condition

    def _binding_condition(self, step: int) -> Condition:
        if self.graph.is_reissued:
            later = (each.amendment for each in self.graph.steps[step:])
            return AnyOf(tuple(each.binds for each in later if each.label != DELETED))
        amendment = self.graph.amendment(step)
        chosen = amendment.option and amendment.option_for and opts_in(amendment, self.ship)
        return AnyOf((amendment.binds, amendment.option_for or ALWAYS)) if chosen else amendment.binds

    def _contested(self, provision: ProvisionNode) -> State | None:
        for version in provision.versions:
            if version.rival is not None and self.view.takes(version.step) is not False:
                return State(
                    Presence.UNSETTLED, why=conflict_in_words(self.graph, version.step, version.rival)
                )
        if (ending := provision.ending) and self.view.takes(ending.step) is not False:
            rival = self.graph.numbering.rival(ending.step, provision.versions[-1].citation.key)
            if rival is not None:
                return State(Presence.UNSETTLED, why=conflict_in_words(self.graph, ending.step, rival))
        return None

    def _before(self, provision: ProvisionNode, beginning: Boundary) -> State:
        # A correction that binds every ship does not extend the clause to more ships; a dated rewording may.
        later = [
            version.step
            for version in provision.versions[1:]
            if version.reworded and self.graph.amendment(version.step).binds != ALWAYS
        ]
        if taken := [step for step in later if self.view.takes(step)]:
            first, last = (
                document_name(self.graph.amendment(step).id) for step in (beginning.step, taken[-1])
            )
            why = f"The ship is under {last}, which rewords it, but not under {first}, which added it."
            return State(Presence.UNSETTLED, why=f"{why} The notices do not say which prevails.")
        if open_steps := tuple(step for step in later if self.view.takes(step) is None):
            return State(Presence.UNDECIDED, open_steps)
        return self._beyond(provision, beginning, after=False)

    def _beyond(self, provision: ProvisionNode, boundary: Boundary, after: bool) -> State:
        if boundary.fate is Fate.REMOVED:
            return _ABSENT
        name = issuer(self.graph.amendment(boundary.step))
        if boundary.fate is Fate.CONTINUED:
            numbers = " or ".join(map(str, boundary.beyond))
            why = f"For this ship its content stands in {numbers}, as numbered {'after' if after else 'before'} {name}."
            return State(Presence.UNSETTLED, why=f"{why} Ask about that.")
        if boundary.fate is Fate.BLOCKED:
            return State(
                Presence.NOT_ON_RECORD, why=f"A notice on {boundary.cause} is missing next to {name}."
            )
        why = f"{name} replaced {boundary.cause} whole"
        if provision.on_record if after else old_items_were_seen(self.graph, boundary.cause, boundary.step):
            return State(Presence.ABSENT, why=f"{why}; for this ship, ask about {boundary.cause} itself.")
        return State(Presence.NOT_ON_RECORD, why=f"{why}, and its old content is not on record.")


def _is_reprinted_whole(graph: PartGraph, version: VersionNode) -> bool:
    return version.reworded and version.citation.key not in graph.numbering.shifts[version.step].reprinted


def missing_dates(view: ShipView, steps: Iterable[int]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fact for step in steps for fact in view.decision(step).missing))


@cache
def society_scope(society: Society | None) -> Condition:
    """The ships that the society's book is for."""
    if society == Society.OTHER:
        # The ship's society and the book's are both outside IACS, but need not be the same.
        return read_condition(["society = OTHER", {"unknown": "whether this publisher classes the ship"}])
    return read_condition(f"society = {society}") if society else ALWAYS
