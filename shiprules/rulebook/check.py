"""Checks the citations in a user's text or file, and in the loaded rules."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

import shiprules
from shiprules.errors import InvalidInputError
from shiprules.ontology.pack.records import Finding
from shiprules.rulebook.base import (
    Base,
    Day,
    PathLike,
    ShipFacts,
    as_day,
    as_optional_citation,
    as_optional_day,
    as_standpoint,
    as_within,
)

if TYPE_CHECKING:
    from shiprules.reasoning.references.check_document import DocumentChecker


class CheckMethods(Base):
    """Checking documents."""

    def check(
        self,
        text: str,
        written_on: Day = None,
        on: Day = None,
        ship: ShipFacts | None = None,
        context: str | None = None,
    ) -> list[shiprules.CheckedCitation]:
        """Checks whether the citations in a text are out of date.

        Args:
            text: Any text.
            written_on: The day on which it was written. Without it, a change of wording cannot be found.
            on: The day to check against. The default is today.
            ship: A ship to check against, in place of `on`.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            Each citation, with its place and its state.
        """
        from shiprules.loaders.documents.read import TextFile

        return list(self._checker(written_on, on, ship, context).check(TextFile(text)).citations)

    def foreign_citations(self, text: str, context: str | None = None) -> list[shiprules.ForeignCitation]:
        """Finds what `check` leaves out: citations of rules that are not on record, such as DNV's.

        Args:
            text: Any text.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            Each such citation, with its publisher.
        """
        from shiprules.loaders.documents.read import TextFile

        return self._checker(None, None, None, context).foreign(TextFile(text))

    def check_document(
        self,
        file: PathLike,
        written_on: Day = None,
        on: Day = None,
        ship: ShipFacts | None = None,
        context: str | None = None,
    ) -> shiprules.CheckedDocument:
        """As `check`, for a file.

        Args:
            file: A text, Markdown, CSV, PDF, DOCX or XLSX file.
            written_on: The day on which it was written. Without it, a change of wording cannot be found.
            on: The day to check against. The default is today.
            ship: A ship to check against, in place of `on`.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            Its citations, those of other publishers, and the parts that could not be read.
        """
        from shiprules.loaders.documents.read import open_file

        with self.snapshot() as rulebook, open_file(Path(file)) as opened:
            return rulebook._checker(written_on, on, ship, context).check(opened)

    def check_file(
        self,
        file: PathLike,
        written_on: Day = None,
        on: Day = None,
        ship: ShipFacts | None = None,
        context: str | None = None,
    ) -> list[shiprules.CheckedCitation]:
        """As `check_document`, in short.

        Args:
            file: A text, Markdown, CSV, PDF, DOCX or XLSX file.
            written_on: The day on which it was written. Without it, a change of wording cannot be found.
            on: The day to check against. The default is today.
            ship: A ship to check against, in place of `on`.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            The file's citations alone. It does not tell you if a part could not be read.
        """
        return list(self.check_document(file, written_on, on, ship, context).citations)

    def fix(
        self,
        text: str,
        written_on: Day = None,
        on: Day = None,
        ship: ShipFacts | None = None,
        context: str | None = None,
    ) -> str:
        """Corrects the renumbered citations in a text, each in its own style.

        Args:
            text: Any text.
            written_on: The day on which it was written. Without it, a change of wording cannot be found.
            on: The day to check against. The default is today.
            ship: A ship to check against, in place of `on`.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            The corrected text.
        """
        from shiprules.loaders.documents.read import TextFile

        return self._checker(written_on, on, ship, context).fix(TextFile(text))

    def fix_file(
        self,
        file: PathLike,
        copy: PathLike,
        written_on: Day = None,
        on: Day = None,
        ship: ShipFacts | None = None,
        context: str | None = None,
    ) -> shiprules.CorrectedCopy:
        """Writes a corrected copy of a file. In a Word file, the corrections are tracked changes.

        Args:
            file: A text, Markdown, CSV or Word file.
            copy: The path of the copy, which must not exist yet.
            written_on: The day on which it was written. Without it, a change of wording cannot be found.
            on: The day to check against. The default is today.
            ship: A ship to check against, in place of `on`.
            context: Where the text stands, such as "NK Rules Pt Q". It completes short citations.

        Returns:
            How many citations were corrected, and how many are left for you.
        """
        from shiprules.loaders.documents.read import TextFile, WordFile, open_file

        with self.snapshot() as rulebook, open_file(Path(file)) as opened:
            if not isinstance(opened, TextFile | WordFile):
                raise InvalidInputError(
                    f"{os.fspath(file)}: only a text, Markdown, CSV or Word file can be corrected."
                )
            data, outcome = rulebook._checker(written_on, on, ship, context).copy(opened)
        try:
            with Path(copy).open("xb") as stream:
                stream.write(data)
        except FileExistsError:
            raise InvalidInputError(f"{os.fspath(copy)} exists. Name another file for the copy.") from None
        return outcome

    def _checker(
        self, written_on: Day, on: Day, ship: ShipFacts | None, context: str | None
    ) -> DocumentChecker:
        from shiprules.reasoning.references.check_document import DocumentChecker

        return DocumentChecker(
            self.library(),
            as_optional_citation(context),
            as_optional_day(written_on),
            as_standpoint(on, ship),
        )

    def check_rules(self, within: str | None = None, on: Day = None) -> list[Finding]:
        """Checks the citations in the rules themselves.

        Args:
            within: Only this series, Part or clause, such as "UR S" or "NK Rules Pt Q".
            on: The day asked about. The default is today.

        Returns:
            A finding for each that is out of date.
        """
        from shiprules.reasoning.references.check_rules import check_rules

        return list(check_rules(self.library(), as_within(within), as_day(on)))
