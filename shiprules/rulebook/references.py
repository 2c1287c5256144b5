"""Where citations point, and who cites what."""

from __future__ import annotations

from collections.abc import Iterable

import shiprules
from shiprules.citations import parse_mention
from shiprules.citations.documents.read import read_citations
from shiprules.citations.parse import parse_regulation
from shiprules.reasoning.answers import (
    Correspondence,
    Interpretation,
    Mention,
    Reference,
    Resolution,
    Substitution,
)
from shiprules.reasoning.references import cross_references
from shiprules.reasoning.references.guidance import correspondences
from shiprules.reasoning.references.interpretations import interpretations
from shiprules.reasoning.references.resolve import resolve
from shiprules.rulebook.base import (
    Base,
    Day,
    as_citation,
    as_day,
    as_optional_day,
    as_text,
)


class ReferencesMethods(Base):
    """Citations and guidance."""

    def resolve(self, citation: str, written_on: Day = None, on: Day = None) -> Resolution:
        """Follows a citation from one day to another, forwards or backwards.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            written_on: The day on which it was written. Without it, a number that has been used twice is ambiguous.
            on: The day asked about. The default is today.

        Returns:
            Its status, the number that it has on that day, and each move.
        """
        mention = parse_mention(as_text(citation))
        return self._ask(resolve, mention.citation, as_optional_day(written_on), as_day(on), mention)

    def mentions(
        self, text: str, context: str | None = None, written_on: Day = None, on: Day = None
    ) -> list[Mention]:
        """Finds and resolves the citations in a text.

        Args:
            text: Any text.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.
            written_on: The day on which the text was written.
            on: The day asked about. The default is today.

        Returns:
            Each citation in order, with its offsets in the text.
        """
        library, written, day = self.library(), as_optional_day(written_on), as_day(on)
        return [
            Mention(
                start=each.start, end=each.end, resolution=resolve(library, each.citation, written, day, each)
            )
            for each in read_citations(text, as_citation(context) if context else None).mentions
            if not each.is_guess
        ]

    def cites(self, citation: str, on: Day = None) -> list[Reference]:
        """Finds what a provision, and everything within it, cites.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.

        Returns:
            A reference for each citation.
        """
        mention = parse_mention(as_text(citation))
        return cross_references.cites(self.library(), mention.citation, as_day(on), revision=mention.revision)

    def cited_by(self, citation: str, on: Day = None, outside_only: bool = False) -> list[Reference]:
        """Finds what cites a provision, or anything within it.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.
            outside_only: Leave out the provision's own clauses.

        Returns:
            A reference for each citation.
        """
        return cross_references.cited_by(
            self.library(), as_citation(citation), as_day(on), outside_only=outside_only
        )

    def interpretations(self, regulation: str, on: Day = None) -> list[Interpretation]:
        """Finds the IACS interpretations of an IMO regulation, or of any paragraph of it.

        Args:
            regulation: A citation, such as "SOLAS II-2/10".
            on: The day asked about. The default is today.

        Returns:
            The interpretations. Deleted ones come last.
        """
        return interpretations(self.library(), parse_regulation(as_text(regulation)), as_day(on))

    def correspondences(self, citation: str, on: Day = None) -> list[Correspondence]:
        """Goes from a ClassNK rule to its guidance, or back.

        Args:
            citation: A citation, such as "UR S11" or "NK Rules Pt Q 19.1.5".
            on: The day asked about. The default is today.

        Returns:
            The rows of the Part's correspondence table. A Part with no table raises `NotOnRecordError`.
        """
        return correspondences(self.library(), as_citation(citation), as_day(on))

    @staticmethod
    def read_as(text: str, context: str, substitutions: Iterable[Substitution]) -> tuple[shiprules.Run, ...]:
        """Applies the "read as" notes of a correspondence to the guidance.

        Args:
            text: The wording of the guidance.
            context: The citation of that guidance.
            substitutions: Those of a `Correspondence`.

        Returns:
            The text in pieces, with the old and new words marked.
        """
        from shiprules.reasoning.references.read_as import read_as

        return read_as(text, as_citation(context), substitutions)
