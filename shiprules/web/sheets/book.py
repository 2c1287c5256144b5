"""A calculation book, for the explorer's page and for a file of its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from shiprules import __version__
from shiprules.calculators.book.particulars import PARTICULARS
from shiprules.calculators.book.results import BookSheet, CalculationBook
from shiprules.calculators.book.summary import checks_of, open_points, origin_of
from shiprules.rulebook import Rulebook
from shiprules.web.sheets.plot_ranges import Span
from shiprules.web.sheets.sheet import PrintedSheet, one_file, sheet_of
from shiprules.web.ship_form import ShipForm

_LONGEST_HEAD = 70


@dataclass(frozen=True)
class BookPage:
    entry: BookSheet
    sheet: PrintedSheet
    origins: dict[str, str]
    """Where an input came from, if not from the item."""
    worked_out: list[str]
    """The inputs that are earlier results."""
    takers: list[int]
    """The sheets that take its results."""

    @property
    def rules(self) -> list[str]:
        """The revisions that it is worked by; or the clauses, where they have no amendment on record."""
        named = (
            version.amendment.name if version and version.amendment else citation
            for citation, version in self.sheet.versions.items()
        )
        return list(dict.fromkeys(named)) or [self.entry.other_revision or "–"]


def book_context(rulebook: Rulebook, book: CalculationBook) -> dict[str, Any]:
    return {
        "book": book,
        "pages": [_page(rulebook, book, each) for each in book.sheets],
        "checks": checks_of(book),
        "open_points": open_points(book),
        "facts": ShipForm.of(book.ship).particulars(),
        "particulars": [(PARTICULARS[name].input, value) for name, value in book.particulars.items()],
        "release": __version__,
    }


def book_file(rulebook: Rulebook, book: CalculationBook) -> str:
    return one_file("book_file.html", rulebook, "".join(_running_heads(book)), **book_context(rulebook, book))


def _page(rulebook: Rulebook, book: CalculationBook, entry: BookSheet) -> BookPage:
    result = entry.calculation
    worked_out = [each.input for each in entry.passed if each.used]
    facts = (
        each.name for each in entry.calculator.inputs if each.ship_fact and getattr(book.ship, each.ship_fact)
    )
    origins = dict.fromkeys((*facts, *entry.particulars), "ship's particulars")
    sheet = sheet_of(
        rulebook,
        entry.calculator,
        book.ship,
        result.inputs,
        result,
        Span(),
        compared=False,
        worked_out=worked_out,
    )
    return BookPage(
        entry,
        sheet,
        origins | {each.input: origin_of(each) for each in entry.passed},
        worked_out,
        [
            other.number
            for other in book.sheets
            if any(each.used and each.sheet == entry.number for each in other.passed)
        ],
    )


def _running_heads(book: CalculationBook) -> Iterator[str]:
    """Browsers cannot copy a heading into the margin, so each sheet has a page style of its own."""
    title = book.title_block
    name = " · ".join(filter(None, (book.ship.name, title.project)))
    number = " · ".join(
        filter(None, (title.document_number, title.revision and f"Revision {title.revision}"))
    )
    yield f"@page {{ @top-left {{ content: {_css_text(name)} }} @bottom-left {{ content: {_css_text(number)} }} }}\n"
    for each in book.sheets:
        page, head = f"sheet-{each.number}", _css_text(f"Sheet {each.number} · {each.item}")
        yield f"#{page} {{ page: {page} }} @page {page} {{ @top-right {{ content: {head} }} }}\n"


def _css_text(text: str) -> str:
    """A quoted string in which nothing can end the string or the style."""
    short = text if len(text) <= _LONGEST_HEAD else f"{text[: _LONGEST_HEAD - 1]}…"
    return (
        '"'
        + "".join(each if each.isascii() and each.isalnum() else f"\\{ord(each):06x}" for each in short)
        + '"'
    )
