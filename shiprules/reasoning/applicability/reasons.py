"""The scope of a provision, and the readings that it rests on, in words."""

from collections.abc import Iterator

from shiprules.ontology.conditions.condition import ALWAYS, Condition
from shiprules.ontology.conditions.describe import explain
from shiprules.ontology.conditions.evaluate import decide
from shiprules.ontology.graph.nodes import ProvisionNode
from shiprules.ontology.reason import Reason, ReasonCode, background
from shiprules.reasoning.applicability.date_reasons import date_reasons, deciding_dates
from shiprules.reasoning.applicability.verdict import Judge, society_scope
from shiprules.reasoning.notices import issuer
from shiprules.reasoning.views import View

__all__ = ["date_reasons", "deciding_dates", "deciding_scopes", "readings", "scope_reasons"]


def deciding_scopes(judge: Judge, provision: ProvisionNode) -> Iterator[str]:
    """The scopes that shut the ship out, or else those that are undecided."""
    reasons = scope_reasons(judge, provision)
    return (each.text for each in reasons if each.decides and each.code is not ReasonCode.IN_SCOPE)


def scope_reasons(judge: Judge, provision: ProvisionNode) -> Iterator[Reason]:
    """Where some scope shuts the ship out, only that is told."""
    view, overall = judge.view, judge.scope(provision).value
    society = society_scope(judge.graph.society)
    met = decide(society, judge.ship).value
    if not met and (overall is not False or met is False):
        yield _scope(judge, society, str(judge.graph.part), overall)
    for each in reversed(view.lineage(provision)):
        if not each.scopes and not view.wording(each).provided:
            continue
        number = str(view.version(each).citation)
        if overall is False and judge.own_scope(each).value is not False:
            continue
        if (condition := judge.scope_condition(each)) != ALWAYS:
            yield _scope(judge, condition, number, overall)
            yield from (background(ReasonCode.SCOPE_SOURCE, text, number) for text in _sources(judge, each))
        for limit in view.wording(each).provided if overall is not False else ():
            yield background(ReasonCode.CAVEAT, f"{number} has a further limit: {limit}", number)
    if overall is not False and not any(view.takes(step) is not False for step in provision.scopes):
        number = str(view.version(provision).citation)
        text = f"No scope of its own is on record for {number}."
        yield background(ReasonCode.SCOPE_SOURCE, text, number)


def _scope(judge: Judge, condition: Condition, number: str, overall: bool | None) -> Reason:
    met, because = decide(condition, judge.ship).value, explain(condition, judge.ship)
    if met:
        return Reason(
            f"Within the scope of {number}: {because}.", number, ReasonCode.IN_SCOPE, overall is True
        )
    if met is None:
        return Reason(
            f"The scope of {number} is undecided: {because}.", number, ReasonCode.SCOPE_UNDECIDED, True
        )
    return Reason(f"Outside the scope of {number}: {because}.", number, ReasonCode.OUT_OF_SCOPE, True)


def _sources(judge: Judge, provision: ProvisionNode) -> Iterator[str]:
    if scope := judge.stated_scope(provision):
        if scope.source:
            yield f"Source of that scope: {scope.source.rstrip('.')}."
        if (step := judge.view.wording_step(provision)) > scope.stated_at:
            name = issuer(judge.graph.amendment(step))
            yield f"{name} has reworded it since that scope was recorded, and may have changed it."


def readings(view: View, provision: ProvisionNode) -> Iterator[Reason]:
    """Readings of damaged text and outside facts, on the provision or an ancestor."""
    for each in view.lineage(provision):
        for text in view.wording(each).readings:
            yield background(ReasonCode.READING, text, str(view.version(each).citation))
