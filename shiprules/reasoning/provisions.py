"""Provisions and their versions, with the wording composed from each child's own version."""

from datetime import date
from functools import lru_cache

from shiprules.citations import Citation, Level
from shiprules.ontology.conditions.describe import ships_in_words
from shiprules.ontology.graph.nodes import BASE, DELETED, AmendmentNode, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.revisions import revision_in_words
from shiprules.reasoning.answers import CitedRevision, Provision, Version
from shiprules.reasoning.notices import conflict_in_words, present_amendment, stated_day, when
from shiprules.reasoning.views import EpochView, RevisionView, View


def view_of(graph: PartGraph, on: date, revision: str | None = None) -> EpochView | None:
    """The revision that a citation names, or else that day. None if the revision is not on record."""
    if revision is None:
        return EpochView(graph, graph.epoch_on(on))
    steps = (step for step in range(len(graph.steps)) if graph.amendment(step).label == revision)
    return next((RevisionView(graph, step) for step in steps), None)


def find(
    graph: PartGraph, citation: Citation, on: date, revision: str | None = None
) -> tuple[View, ProvisionNode] | None:
    """The provision known to bear this number in that revision, or else on that day."""
    if (view := view_of(graph, on, revision)) is None:
        return None
    provision = graph.holder(citation, view.epoch)
    return (view, provision) if provision and view.knows(provision) else None


def present_provision(
    view: View, provision: ProvisionNode, on: date, cited: CitedRevision | None = None
) -> Provision:
    version, parent = present_version(view, provision), view.version(provision).citation.parent
    return Provision(
        id=view.graph.public_id(provision.identity),
        citation=version.citation,
        title=version.title,
        on=on,
        version=version,
        parent=str(parent) if parent else None,
        children=tuple(str(view.version(child).citation) for child in view.children(provision)),
        latest_notice_id=view.graph.latest_notice,
        cited_revision=cited,
        revision=None if type(view) is EpochView else view.revision(),
    )


def present_versions(graph: PartGraph, provision: ProvisionNode) -> list[Version]:
    """Oldest first."""
    steps = (version.step for version in provision.versions if version.step >= provision.known_from)
    return [present_version(RevisionView(graph, step), provision) for step in steps]


def present_version(view: View, provision: ProvisionNode) -> Version:
    graph, version, wording = view.graph, view.version(provision), view.wording(provision)
    following = provision.step_after(version.step)
    amendment = None if version.step == BASE else graph.amendment(version.step)
    end = None if following is None else graph.amendment(following)
    scope = view.newest(provision.scopes) if provision.scopes else None
    text = _Text(view, provision) if graph.has_text else None
    if text and not text.lines:
        text = None
    conflicts = _conflicts(view, provision) if graph.has_conflicts else ()
    return Version(
        citation=str(version.citation),
        title=view.newest(provision.titles) if provision.titles else None,
        label=view.revision() or (amendment.label if amendment else None),
        effective_from=amendment.effective_on if amendment else None,
        effective_until=end.effective_on if end else None,
        amendment=present_amendment(amendment) if amendment else None,
        summary=wording.summary,
        text="\n".join(text.lines) if text else None,
        text_uncertain=text.uncertain if text else False,
        text_complete=text.complete if text else False,
        scope=ships_in_words(scope.condition) if scope else None,
        table=wording.table,
        readings=conflicts + wording.readings,
        page=wording.page,
        pdf=wording.pdf,
        period=_period(amendment, end),
    )


@lru_cache(maxsize=2048)
def _period(start: AmendmentNode | None, end: AmendmentNode | None) -> str:
    if end is None:
        return when(start) if start else "the only version on record"
    following = (
        "its deletion" if end.label == DELETED else revision_in_words(end.label or "the next amendment")
    )
    until = f"until {stated_day(end) or following}"
    return f"{when(start)}, {until}" if start else until


class _Text:
    """The wording of a provision and of all within it."""

    __slots__ = ("complete", "lines", "uncertain")

    def __init__(self, view: View, provision: ProvisionNode) -> None:
        self.lines: list[str] = []
        self.uncertain, self.complete = False, True
        self._add(view, provision, "")

    def _add(self, view: View, provision: ProvisionNode, label: str) -> None:
        wording, lines, start = view.wording(provision), self.lines, len(self.lines)
        if wording.text:
            lines.append(wording.text)
        for child in view.children(provision, doubtful=True):
            self._add(view, child, _label(view, child))
        if wording.closing:
            lines.append(wording.closing)
        if label and len(lines) > start:
            titled = view.newest(provision.titles) or not wording.text
            lines[start : start + 1] = [label, lines[start]] if titled else [f"{label} {wording.text}"]
        if wording.text is None or wording.excerpt:
            self.complete = False
        contested = view.graph.has_conflicts and _conflicts(view, provision)
        if wording.uncertain or contested or not view.knows(provision):
            self.uncertain = True


def _conflicts(view: View, provision: ProvisionNode) -> tuple[str, ...]:
    rivals = [(v.step, v.rival) for v in provision.versions if v.rival is not None and view.takes(v.step)]
    doubt = "Which provision has the number now is in doubt; this is how it stands if both apply in turn."
    return tuple(f"{conflict_in_words(view.graph, *pair)} {doubt}" for pair in rivals[:1])


def _label(view: View, provision: ProvisionNode) -> str:
    """The number as it is printed in front of the provision, and its title."""
    citation = view.version(provision).citation
    level, label = citation.last
    if level is Level.ITEM:
        number = f"({label})"
    elif level is Level.SUBPARAGRAPH:
        number = f"-{label}"
    else:
        own, above = str(citation).split(), str(citation.parent).split()
        shared = next(
            (place for place, (a, b) in enumerate(zip(own, above, strict=False)) if a != b), len(above)
        )
        number = " ".join(own[shared:])
    return f"{number} {view.newest(provision.titles) or ''}".strip()
