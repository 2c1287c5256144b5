"""A provision as a search shows it: in which version, with which words marked, and with what warning."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from shiprules.dates import date_in_words
from shiprules.ontology.graph.nodes import DELETED, ProvisionNode
from shiprules.ontology.graph.part import PartGraph
from shiprules.ontology.pack.revisions import revision_in_words
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.answers import Verdict
from shiprules.reasoning.applicability.verdict import POSSIBLE, Judge
from shiprules.reasoning.lookups import Standpoint, view_from
from shiprules.reasoning.search.match_words import Phrase, spans_in
from shiprules.reasoning.views import EpochView, View

_EXCERPT = 240
# What a hit's score is multiplied by.
_LATER, _EARLIER, _DELETED = 0.9, 0.7, 0.02


@dataclass(frozen=True, kw_only=True)
class Highlight:
    field: str
    """title, summary, excerpt or relation."""
    start: int
    end: int


@dataclass(frozen=True, kw_only=True)
class CalculatorHit:
    id: str
    title: str
    highlights: tuple[Highlight, ...] = ()


@dataclass(frozen=True, kw_only=True)
class SearchHit:
    provision_id: str
    citation: str
    title: str | None
    headings: tuple[str, ...]
    """The titles above it, outermost first."""
    summary: str | None
    excerpt: str | None
    """From the loaded wording."""
    score: float
    verdict: Verdict | None
    """Only in a search for a ship."""
    left_out: tuple[str, ...] = ()
    """Only in a partial match: the words that the search had to do without."""
    highlights: tuple[Highlight, ...] = ()
    calculators: tuple[CalculatorHit, ...] = ()
    """Those that work out this provision."""
    relation: str | None = None
    """Why it answers a question that is not about words, such as "Cites IACS UR S11 2.2"."""
    caveat: str | None = None
    """Where it is deleted, or its words are not those in force or were not surely read."""
    is_deleted: bool = False
    on: date | None = None
    """Where its words are not those in force: a day on which they are."""
    missing: tuple[str, ...] = ()
    """The ship's facts that would settle the verdict."""

    @property
    def text_field(self) -> str:
        """Which to show where there is room for one: the excerpt if it holds the words, or else the summary."""
        marked = {each.field for each in self.highlights}
        return "excerpt" if self.excerpt and ("excerpt" in marked or not self.summary) else "summary"


def marked_pieces(hit: SearchHit | CalculatorHit, field: str) -> list[tuple[str, bool]]:
    """A field's text in pieces, each with whether it is highlighted."""
    text, pieces, done = getattr(hit, field) or "", [], 0
    for each in hit.highlights:
        if each.field == field:
            pieces += [(text[done : each.start], False), (text[each.start : each.end], True)]
            done = each.end
    return [piece for piece in (*pieces, (text[done:], False)) if piece[0]]


def highlights_in(phrases: Sequence[Phrase], **texts: str | None) -> tuple[Highlight, ...]:
    return tuple(
        Highlight(field=field, start=start, end=end)
        for field, text in texts.items()
        for start, end in spans_in(text or "", phrases)
    )


class Shown(NamedTuple):
    """The version of a provision that a hit shows."""

    view: View
    provision: ProvisionNode
    verdict: Verdict | None = None
    missing: tuple[str, ...] = ()
    caveat: str | None = None
    on: date | None = None
    is_deleted: bool = False
    weight: float = 1

    def hit(self, phrases: Sequence[Phrase], score: float) -> SearchHit:
        view, provision = self.view, self.provision
        wording, title = view.wording(provision), view.newest(provision.titles)
        above = [view.newest(each.titles) for each in view.lineage(provision)][:0:-1]
        cells = (cell for row in wording.cells or () for cell in row)
        text = " ".join(filter(None, (wording.text or " ".join(cells), wording.closing)))
        doubt = "Some of this wording was not surely read." if text and wording.uncertain else None
        excerpt = _excerpt(text, phrases) if text else None
        return SearchHit(
            provision_id=view.graph.public_id(provision.identity),
            citation=str(view.version(provision).citation),
            title=title,
            headings=tuple(filter(None, above)),
            summary=wording.summary,
            excerpt=excerpt,
            score=score,
            verdict=self.verdict,
            highlights=highlights_in(phrases, title=title, summary=wording.summary, excerpt=excerpt),
            caveat=" ".join(filter(None, (self.caveat, doubt))) or None,
            is_deleted=self.is_deleted,
            on=self.on,
            missing=self.missing,
        )


class PartVersions:
    """Chooses what a search shows of one Part, on a day or for a ship."""

    def __init__(self, graph: PartGraph, standpoint: Standpoint) -> None:
        self.graph, self._standpoint = graph, standpoint
        self._judge = Judge(graph, standpoint) if isinstance(standpoint, Ship) else None
        self._view = self._judge.view if self._judge else view_from(graph, standpoint)

    def show(self, provision: ProvisionNode, step: int) -> Shown | None:
        """The wording that holds from that step, if the search should show it."""
        return self._in_force(provision, step) or self._not_in_force(provision, step)

    def show_any(self, provision: ProvisionNode) -> Shown | None:
        """The wording in force, or else the newest that the search should show."""
        steps = dict.fromkeys(provision.wording_step_at(each.step + 1) for each in provision.versions[::-1])
        found = filter(None, (self.show(provision, step) for step in steps))
        return max(found, key=lambda each: (each.on is None, each.weight), default=None)

    def _in_force(self, provision: ProvisionNode, step: int) -> Shown | None:
        view = self._view
        if self._judge is None:
            holds = view.has(provision) and view.knows(provision) and view.wording_step(provision) == step
            return Shown(view, provision) if holds else None
        verdict, missing = self._judge.judge(provision)
        if verdict not in POSSIBLE:
            return None
        if view.takes(step) is None:
            # A missing date leaves this wording open to the ship.
            view = EpochView(self.graph, step + 1)
        if view.wording_step(provision) != step or not view.knows(provision):
            return None
        shown = Shown(view, provision, verdict, missing)
        if deleted := self._deletion(date.today()):
            return shown._replace(
                caveat=f"{deleted} It may still bind this ship.", is_deleted=True, weight=_EARLIER
            )
        return shown

    def _not_in_force(self, provision: ProvisionNode, step: int) -> Shown | None:
        graph, view, day = self.graph, self._view, self._standpoint
        if step < 0:
            return None
        amendment, then = graph.amendment(step), EpochView(graph, step + 1)
        if then.wording_step(provision) != step or not (then.has(provision) and then.knows(provision)):
            return None
        shown = Shown(then, provision, on=amendment.placed_on)
        if isinstance(day, date) and date.today() <= day < amendment.placed_on:
            return shown._replace(caveat=self._other_revision(step), weight=_LATER)
        if not graph.is_reissued or graph.root is None:
            return None
        if isinstance(day, date) and (deleted := self._deletion(day)):
            return shown._replace(caveat=deleted, is_deleted=True, weight=_DELETED)
        if self._judge:
            verdict, missing = self._judge.judge(provision)
            if verdict is Verdict.DOES_NOT_APPLY or self._judge.judge(graph.root).verdict not in POSSIBLE:
                return None
            shown = shown._replace(verdict=verdict, missing=missing)
        elif not view.has(graph.root):
            return None
        # Another revision stands in for the one in force only where less is on record of that one.
        has_more = then.wording(provision).text and not view.wording(provision).text
        if view.has(provision) and (has_more or not view.knows(provision)):
            weight = _EARLIER if view.takes(step) else _LATER
            return shown._replace(caveat=self._other_revision(step), weight=weight)
        return None

    def _other_revision(self, step: int) -> str:
        amendment, own = self.graph.amendment(step), self._view.revision()
        found = revision_in_words(amendment.label) if amendment.label else "an amendment"
        today = date.today()
        if amendment.placed_on <= today:
            words = f"From {found}."
        elif amendment.effective_on and not amendment.placed:
            words = f"From {found}, which is not in force until {date_in_words(amendment.effective_on)}."
        else:
            words = f"From {found}, which is not yet in force."
        if own is None:
            return words
        if isinstance(self._standpoint, Ship):
            is_open = any(self._view.takes(each) is None for each in range(len(self.graph.steps)))
            return (
                f"{words} This ship is under {revision_in_words(own)}{' or a later one' if is_open else ''}."
            )
        when = "today" if self._standpoint == today else f"on {date_in_words(self._standpoint)}"
        return f"{words} In force {when}: {revision_in_words(own)}."

    def _deletion(self, day: date) -> str | None:
        """In words, if the whole document is deleted by that day."""
        epoch = self.graph.epoch_on(day)
        if not epoch or (last := self.graph.amendment(epoch - 1)).label != DELETED:
            return None
        successors = f" See {', '.join(map(str, last.successors))}." if last.successors else ""
        return f"{self.graph.part} is deleted.{successors}"


def _excerpt(text: str, phrases: Sequence[Phrase]) -> str:
    """The stretch with the most different words of the search."""
    text = " ".join(text.split())
    spans = spans_in(text, phrases)[:200]

    def variety(first: int) -> int:
        return len(
            {text[start:end].casefold() for start, end in spans if first <= start < first + _EXCERPT * 2 // 3}
        )

    first = max((start for start, _ in spans), key=variety, default=0)
    start = text.rfind(" ", 0, max(0, first - _EXCERPT // 3)) + 1
    end = text.find(" ", start + _EXCERPT)
    opening = "… " if start else ""
    return opening + (text[start:] if end < 0 else f"{text[start:end]} …")
