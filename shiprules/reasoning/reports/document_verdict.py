"""What one resolution or Part, as a whole, means for a ship or on a day."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from shiprules.ontology.graph.nodes import DELETED, FIRST_ISSUE, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.reasoning.answers import Caveat, CaveatCode, Verdict
from shiprules.reasoning.applicability.caveats import caveats
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge
from shiprules.reasoning.lookups import Root
from shiprules.reasoning.views import EpochView, View, binding

NO_REVISION = "none"
CAVEAT_WORDS = {
    CaveatCode.PRESUMED: "presumed",
    CaveatCode.IF_FITTED: "if fitted",
    CaveatCode.SCOPE_NOT_CHECKED: "scope not checked",
    CaveatCode.UNREAD: "instruction not read",
}
CAVEAT_MEANINGS = {
    CaveatCode.PRESUMED: "IACS does not say in full which ships the revision binds.",
    CaveatCode.IF_FITTED: "It concerns equipment or a feature that the ship may lack.",
    CaveatCode.SCOPE_NOT_CHECKED: "Which ships it is for is not on record in full, so it may not apply.",
    CaveatCode.UNREAD: "A notice holds an instruction on it that was not understood.",
}


@dataclass(frozen=True, kw_only=True)
class Ruling:
    """The verdict on a resolution or a Part as a whole. A clause within it may have a scope of its own."""

    verdict: Verdict
    revision: str | None = None
    """Such as "Rev.3" or "first issue"; for a Part, "amended 2018-07-01". None if it is open, or does not apply."""
    candidates: tuple[str, ...] = ()
    """The revisions that are still possible, oldest first; "none" if no revision may bind."""
    amendment_ids: tuple[str, ...] = ()
    """The revision; for a Part, each amendment that surely binds."""
    caveats: tuple[Caveat, ...] = ()
    missing: tuple[str, ...] = ()

    @property
    def revision_in_words(self) -> str:
        """Gives "Rev.3", "Rev.2 or Rev.3", or "Rev.1 to Rev.6"; nothing where it does not apply."""
        revisions = [each for each in self.candidates if each != NO_REVISION]
        if len(revisions) > 2:
            revisions = [f"{revisions[0]} to {revisions[-1]}"]
        if NO_REVISION in self.candidates:
            revisions.append(NO_REVISION)
        return self.revision or " or ".join(revisions)

    @property
    def caveats_in_words(self) -> str:
        """Gives "presumed, if fitted"."""
        return caveat_words(self.caveats)

    def in_words(self, with_caveats: bool = True) -> str:
        """For a table's cell: "Rev.3 (presumed)", "undecided: Rev.2 or Rev.3", "does not apply"."""
        words = self.revision_in_words
        if self.verdict is Verdict.UNKNOWN:
            words = f"undecided: {words}" if words else "undecided"
        elif self.verdict is not Verdict.APPLIES:
            words = verdict_words(self.verdict, ())
        return f"{words} ({self.caveats_in_words})" if with_caveats and self.caveats else words

    def outcome(self) -> tuple[object, ...]:
        """Equal for two sides that are, as far as is known, under the same rules."""
        return self.verdict, self.amendment_ids, self.candidates


def ruling_for(judge: Judge, root: ProvisionNode) -> Ruling:
    verdict, missing = judge.judge(root)
    if verdict not in POSSIBLE:
        return Ruling(verdict=verdict, caveats=caveats(judge, root))
    possible = _possible_revisions(judge) if judge.graph.is_reissued else _possible_states(judge.view)
    return Ruling(
        verdict=verdict,
        revision=possible[0] if len(possible) == 1 and possible != [NO_REVISION] else None,
        candidates=tuple(possible) if len(possible) > 1 else (),
        amendment_ids=_amendment_ids(judge.view),
        caveats=caveats(judge, root),
        missing=missing,
    )


def ruling_on(root: Root, day: date) -> Ruling:
    """APPLIES stands for "in force"."""
    graph = root.graph
    view = EpochView(graph, graph.epoch_on(day))
    if not view.has(root.provision):
        return Ruling(verdict=Verdict.DOES_NOT_APPLY)
    if not view.knows(root.provision):
        return Ruling(verdict=Verdict.NOT_ON_RECORD)
    presumption = graph.amendment(view.epoch - 1).presumption if graph.is_reissued and view.epoch else None
    return Ruling(
        verdict=Verdict.APPLIES,
        revision=revision_words(view.revision()) if graph.is_reissued else _possible_states(view)[0],
        amendment_ids=_amendment_ids(view),
        caveats=(Caveat(code=CaveatCode.PRESUMED, text=presumption),) if presumption else (),
    )


def verdict_words(verdict: Verdict, caveats: Iterable[Caveat]) -> str:
    """Where only dates were checked, a plain "applies" would say too much."""
    if verdict is Verdict.APPLIES and any(each.code is CaveatCode.SCOPE_NOT_CHECKED for each in caveats):
        return "may apply"
    return "undecided" if verdict is Verdict.UNKNOWN else verdict.replace("_", " ").lower()


def caveat_words(caveats: Iterable[Caveat]) -> str:
    return ", ".join(dict.fromkeys(CAVEAT_WORDS[each.code] for each in caveats))


def revision_words(label: str | None) -> str:
    """IACS's "New" would read as if the resolution were recent."""
    return "first issue" if label == FIRST_ISSUE else label or NO_REVISION


def is_deleted(graph: PartGraph) -> bool:
    return graph.is_reissued and graph.steps[-1].amendment.label == DELETED


def latest_title(root: Root) -> str | None:
    return EpochView(root.graph, len(root.graph.steps)).newest(root.provision.titles)


def _amendment_ids(view: View) -> tuple[str, ...]:
    steps = view.graph.steps
    if not view.graph.is_reissued:
        return tuple(steps[step].amendment.id for step in filter(view.takes, range(len(steps))))
    newest = next(filter(view.takes, reversed(range(len(steps)))), None)
    return () if newest is None else (steps[newest].amendment.id,)


def _possible_revisions(judge: Judge) -> list[str]:
    graph, found = judge.graph, []
    for step in reversed(range(len(graph.steps))):
        amendment, taken = graph.amendment(step), judge.view.takes(step)
        if taken or (taken is None and binding(amendment, judge.view.decider).value is not False):
            found.append(NO_REVISION if amendment.label == DELETED else revision_words(amendment.label))
        if taken:
            break
    else:
        found.append(NO_REVISION)
    return list(dict.fromkeys(reversed(found)))


def _possible_states(view: View) -> list[str]:
    """A Part has no revisions, so it goes by its amendments: the fewest that may bind, and the most."""
    steps = range(len(view.graph.steps))
    fewest = [step for step in steps if view.takes(step)]
    most = [step for step in steps if view.takes(step) is not False]
    return list(dict.fromkeys(_state_words(view.graph, taken) for taken in (fewest, most)))


def _state_words(graph: PartGraph, taken: list[int]) -> str:
    days = [step.amendment.placed_on for step in graph.steps]
    if not taken:
        return f"as before {days[0]}" if days else "as on record"
    by_then = sum(day <= days[taken[-1]] for day in days)
    return f"amended {days[taken[-1]]}" + (f", {len(taken)} of {by_then}" if len(taken) < by_then else "")
