"""What a verdict rests on besides the publisher's word."""

from collections.abc import Iterator

from shiprules.ontology.graph.nodes import ProvisionNode
from shiprules.reasoning.answers import Caveat, CaveatCode, Verdict
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge
from shiprules.reasoning.unread import unread_caveats

_DECIDED = Verdict.APPLIES, Verdict.DOES_NOT_APPLY
_NO_SCOPE = Caveat(
    code=CaveatCode.SCOPE_NOT_CHECKED,
    text="Nobody has recorded which ships it is for: only dates were checked.",
)
_OUTER_LIMIT = Caveat(
    code=CaveatCode.SCOPE_NOT_CHECKED,
    text="Only an outer limit of its scope is on record: it may be for fewer ships.",
)


def caveats(judge: Judge, provision: ProvisionNode) -> tuple[Caveat, ...]:
    if judge.scope(provision).value is False:
        return ()
    verdict = judge.judge(provision).verdict
    found: list[Caveat] = []
    if verdict in _DECIDED:
        found += presumed(judge, provision)
    if verdict in POSSIBLE:
        found += _limits(judge, provision)
    if judge.graph.unread_steps:
        found += unread_for_ship(judge, provision)
    return tuple(dict.fromkeys(found) if len(found) > 1 else found)


def unread_for_ship(judge: Judge, provision: ProvisionNode) -> tuple[Caveat, ...]:
    """An amendment that surely does not bind the ship leaves no doubt."""
    return unread_caveats(judge.graph, provision, lambda step: judge.view.takes(step) is not False)


def presumed(judge: Judge, provision: ProvisionNode) -> Iterator[Caveat]:
    """From the revision that the ship is under, or else from the first later one that it is presumed to miss."""
    view = judge.view
    steps = judge.live_steps(view.lineage(provision)[-1])
    taken = [step for step in steps if view.takes(step)]
    for step in steps[steps.index(taken[-1]) :] if taken else steps:
        amendment = judge.graph.amendment(step)
        ships = amendment.presumed_for
        if amendment.presumption and (ships is None or view.decider.decide(ships).value is not False):
            yield Caveat(code=CaveatCode.PRESUMED, text=amendment.presumption)
            return


def _limits(judge: Judge, provision: ProvisionNode) -> Iterator[Caveat]:
    """What narrows its scope, but cannot be checked against a ship's facts."""
    are_partial = []
    for each in reversed(judge.view.lineage(provision)):
        if scope := judge.stated_scope(each):
            are_partial.append(scope.partial)
            if scope.fitted:
                yield Caveat(code=CaveatCode.IF_FITTED, text=f"Only if the ship has {scope.fitted}.")
        for text in judge.view.wording(each).provided:
            yield Caveat(code=CaveatCode.IF_FITTED, text=f"Proviso: {text}")
    if all(are_partial):
        yield _OUTER_LIMIT if are_partial else _NO_SCOPE
