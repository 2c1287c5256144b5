"""The citations in a user's document, each with its place, and the corrected copy."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from shiprules.citations import Citation
from shiprules.citations.documents.read import DocumentCitations, read_citations
from shiprules.citations.rewrite_text import Edit
from shiprules.loaders.documents.copies import Copy
from shiprules.loaders.documents.corrections import Span
from shiprules.loaders.documents.document import Document
from shiprules.loaders.documents.pieces import UnreadPart
from shiprules.loaders.documents.read import TextFile, UserFile, WordFile
from shiprules.reasoning.lookups import Standpoint
from shiprules.reasoning.references.check_text import (
    CheckedCitation,
    CitationState,
    check_text,
    find_corrections,
)
from shiprules.reasoning.snapshot import Snapshot


@dataclass(frozen=True, kw_only=True)
class ForeignCitation:
    """A citation of rules that are not on record, such as DNV's. It is neither checked nor corrected."""

    start: int
    end: int
    written: str
    publisher: str
    """The society or the rule book, as far as the document tells."""
    place: str


@dataclass(frozen=True, kw_only=True)
class CheckedDocument:
    citations: tuple[CheckedCitation, ...]
    unread: tuple[UnreadPart, ...]
    foreign: tuple[ForeignCitation, ...] = ()

    def passes(self, strict: bool = False) -> bool:
        """No citation is stale. With `strict`, all are surely current, and nothing was left unchecked."""
        if strict:
            are_current = all(
                each.state is CitationState.CURRENT and not each.doubt for each in self.citations
            )
            return are_current and not self.unread and not self.foreign
        return not any(each.stale for each in self.citations)


@dataclass(frozen=True, kw_only=True)
class CorrectedCopy:
    renumbered: int
    """How many citations have their new number in the copy."""
    left: int
    """How many citations need a person. In a Word file, each has a comment."""
    tracked: bool
    """The corrections are Word's tracked changes."""


@dataclass(frozen=True)
class DocumentChecker:
    snapshot: Snapshot
    context: Citation | None
    written_on: date | None
    standpoint: Standpoint

    def check(self, file: UserFile) -> CheckedDocument:
        document = Document(file.read())
        cited = read_citations(document.text, self.context)
        citations = []
        for each in self._citations(document, cited):
            start, end = document.span(each.start, each.end)
            place, quote = document.place(each.start), document.quote(each.start, each.end)
            citations.append(replace(each, start=start, end=end, place=place, quote=quote))
        foreign = tuple(_foreign(document, cited))
        return CheckedDocument(citations=tuple(citations), unread=document.unread, foreign=foreign)

    def foreign(self, file: UserFile) -> list[ForeignCitation]:
        document = Document(file.read())
        return list(_foreign(document, read_citations(document.text, self.context)))

    def fix(self, file: TextFile) -> str:
        document = Document(file.read())
        cited = read_citations(document.text, self.context)
        return Copy(file, document, self._corrections(document, cited)).text()

    def copy(self, file: TextFile | WordFile) -> tuple[bytes, CorrectedCopy]:
        document = Document(file.read())
        cited = read_citations(document.text, self.context)
        stale = [each for each in self._citations(document, cited) if each.stale]
        copy = Copy(
            file, document, self._corrections(document, cited), [(each.start, each.end) for each in stale]
        )
        comments: dict[Span, str] = {}
        renumbered = left = 0
        for each in stale:
            is_corrected = each.state is CitationState.RENUMBERED and _is_within(each, copy.made)
            renumbered += 1 if is_corrected else 0
            if each.reworded or not is_corrected:
                left += 1
                # The inner members of a range share one span.
                span = each.start, each.end
                comments[span] = f"{comments.get(span, '')} {_comment(each, is_corrected)}".strip()
        outcome = CorrectedCopy(renumbered=renumbered, left=left, tracked=isinstance(file, WordFile))
        return copy.data(comments), outcome

    def _citations(self, document: Document, cited: DocumentCitations) -> list[CheckedCitation]:
        return check_text(self.snapshot, document.text, cited.mentions, self.written_on, self.standpoint)

    def _corrections(self, document: Document, cited: DocumentCitations) -> list[Edit]:
        return find_corrections(
            self.snapshot, document.text, cited.mentions, self.context, self.written_on, self.standpoint
        )


def _foreign(document: Document, cited: DocumentCitations) -> Iterator[ForeignCitation]:
    for other in cited.foreign:
        start, end = document.span(other.start, other.end)
        written, place = " ".join(document.text[other.start : other.end].split()), document.place(other.start)
        yield ForeignCitation(start=start, end=end, written=written, publisher=other.publisher, place=place)


def _is_within(citation: CheckedCitation, edits: list[Edit]) -> bool:
    at = bisect_left(edits, citation.end, key=lambda edit: edit.start)
    return at > 0 and edits[at - 1].end > citation.start


def _comment(each: CheckedCitation, is_corrected: bool) -> str:
    reason = each.reasons[0].text if each.reasons else ""
    if each.doubt:
        change = f"it is now {each.candidates[0]}" if each.candidates else "it has changed since"
        return f"{each.doubt} If {each.citation} is meant, {change}."
    if each.revision and each.state is CitationState.REWORDED:
        return f"{each.citation}: {reason}"
    match each.state:
        case CitationState.DELETED if each.candidates:
            return f"{each.citation} has been deleted. See {' and '.join(each.candidates)}."
        case CitationState.RENUMBERED:
            correct = "" if is_corrected else " Correct the number by hand."
            reread = (
                " Its wording has changed too: check that it still says what you mean."
                if each.reworded
                else ""
            )
            return f"{each.citation} is now {each.target}.{correct}{reread}"
        case CitationState.REWORDED:
            return f"{each.citation} has been reworded: check that it still says what you mean. {reason}"
        case CitationState.DELETED:
            return f"{each.citation} has been deleted. {reason}"
        case CitationState.AMBIGUOUS if each.candidates:
            return f"{each.citation} may now be {' or '.join(each.candidates)}. {reason}"
        case _:
            return f"{each.citation}: {each.state.lower().replace('_', ' ')}. {reason}"
