"""The address of a provision: a book and a path, in which every prefix is an ancestor."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple


class Book(StrEnum):
    """The built-in books, for the code that names one. Any other goes by its name alone."""

    NK_RULES = "NK Rules"
    NK_GUIDANCE = "NK Guidance"
    LR_SHIPS = "LR Ships"
    IACS = "IACS"
    SOLAS = "SOLAS"
    IMO = "IMO"


class Level(StrEnum):
    """What a step of the path is. Siblings are read in the order of this list."""

    PART = "pt"
    SUBPART = "sp"
    SYMBOLS = "sym"
    CHAPTER = "ch"
    SECTION = "sec"
    ARTICLE = "art"
    NUMBER = "n"
    SUBPARAGRAPH = "sub"
    ITEM = "i"
    TABLE = "tab"
    FIGURE = "fig"
    NOTE = "note"
    ANNEX = "anx"
    APPENDIX = "app"


class Segment(NamedTuple):
    level: Level
    label: str


_LEVEL_ORDER = {level: position for position, level in enumerate(Level)}
_BOOKS: dict[str, Book] = {book.value: book for book in Book}
_BOOK_ORDER: dict[str, int] = {book: position for position, book in enumerate(Book)}
PRINTERS: dict[str, Callable[[Citation], str]] = {}
"""By book. The registry of publishers fills it."""


@lru_cache(maxsize=4096)
def natural_key(text: str) -> tuple[str | int, ...]:
    """Orders 9 before 10."""
    return tuple(int(run) if run.isdecimal() else run for run in re.split(r"(\d+)", text))


class Citation:
    """Immutable. `str()` gives the canonical form.

    The path is held as one string, `key`, so that ancestry is a prefix test here and in SQL.
    Labels hold neither "|" nor ":".
    """

    __slots__ = ("_printed", "key")

    def __init__(self, key: str) -> None:
        self.key, self._printed = key, ""

    @classmethod
    def of(cls, book: str, *segments: tuple[Level, str]) -> Citation:
        return cls(f"{book}|" + "".join(f"{level}:{label}|" for level, label in segments))

    @property
    def book(self) -> str:
        name = self.key[: self.key.index("|")]
        return _BOOKS.get(name, name)

    @property
    def segments(self) -> tuple[Segment, ...]:
        steps = (step.split(":") for step in self.key.split("|")[1:-1])
        return tuple(Segment(Level(level), label) for level, label in steps)

    @property
    def last(self) -> Segment:
        level, label = self.key.rsplit("|", 2)[1].split(":")
        return Segment(Level(level), label)

    @property
    def depth(self) -> int:
        return self.key.count("|") - 1

    @property
    def part(self) -> Citation:
        """The root: a rule Part, an IACS resolution, a SOLAS chapter or another IMO instrument."""
        return Citation(self.part_key)

    @property
    def part_key(self) -> str:
        key = self.key
        return key[: key.index("|", key.index("|") + 1) + 1]

    @property
    def parent(self) -> Citation | None:
        return Citation(self.key[: self.key.rindex("|", 0, -1) + 1]) if self.depth > 1 else None

    def lineage(self) -> Iterator[Citation]:
        """This citation, then each ancestor up to the Part."""
        key = self.key
        for _ in range(self.depth):
            yield Citation(key)
            key = key[: key.rindex("|", 0, -1) + 1]

    def child(self, level: Level, label: str) -> Citation:
        return Citation(f"{self.key}{level}:{label}|")

    def contains(self, other: Citation) -> bool:
        """True of itself too."""
        return other.key.startswith(self.key)

    def moved(self, source: Citation, target: Citation) -> Citation:
        """Where this citation lands when `source`, which contains it, becomes `target`."""
        return Citation(target.key + self.key[len(source.key) :])

    def sort_key(self) -> tuple[object, ...]:
        """Reading order."""
        return self.book_order, *((_LEVEL_ORDER[level], natural_key(label)) for level, label in self.segments)

    @property
    def book_order(self) -> tuple[int, str]:
        book = self.book
        return _BOOK_ORDER.get(book, len(_BOOK_ORDER)), book

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Citation) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def __str__(self) -> str:
        if not self._printed:
            self._printed = PRINTERS[self.book](self)
        return self._printed

    def __repr__(self) -> str:
        return f"Citation({self.key!r})"
