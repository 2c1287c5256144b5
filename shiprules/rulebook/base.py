"""The store behind a Rulebook, and the reading of the arguments that all its questions share."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from datetime import date
from typing import Any, Self, TypeVar, TypeVarTuple

from shiprules.citations import Citation, parse_citation
from shiprules.citations.series import Within, read_within
from shiprules.dates import read_date
from shiprules.errors import CitationError, InvalidInputError
from shiprules.ontology.ships.ship import Ship
from shiprules.reasoning.snapshot import Snapshot
from shiprules.store.reader import NotInMemoryError
from shiprules.store.store import Store

PathLike = str | os.PathLike[str]
Day = date | str | None
ShipFacts = Ship | Mapping[str, Any]
Arguments = TypeVarTuple("Arguments")
Answer = TypeVar("Answer")


class Base:
    """The store."""

    def __init__(self, db: str | os.PathLike[str] | None = None, *, builtin: bool = True) -> None:
        """Opens a store, and creates it if there is none.

        Args:
            db: A SQLite path or a SQLAlchemy URL. The default is SHIPRULES_DB, then a file in your data folder.
            builtin: With false, a new store never takes the built-in packs.
        """
        self._store = Store(db, builtin)
        self._held: Snapshot | None = None

    @property
    def location(self) -> str:
        """The store's path, or its URL without the password."""
        return self._store.name

    @property
    def created(self) -> bool:
        """Whether opening the store created it."""
        return self._store.created

    @property
    def has_builtin(self) -> bool:
        """Whether the store takes the built-in packs."""
        return self._store.has_builtin

    @property
    def revision(self) -> str:
        """A digest of the store's content. The same revision gives the same answers."""
        return self.library().revision

    @contextmanager
    def snapshot(self) -> Iterator[Self]:
        """Holds one state of the store for a `with` block.

        Returns:
            A Rulebook whose answers do not change during the block, even if rules are loaded meanwhile.
        """
        if self._held is not None:
            yield self
            return
        fixed, library = copy(self), self.library()
        fixed._held = library
        try:
            yield fixed
        finally:
            fixed._held = None
            library.reader.close()

    def library(self) -> Snapshot:
        """Internal: the state that one question is answered from."""
        return self._held or Snapshot(self._store.read())

    def _ask(self, question: Callable[[Snapshot, *Arguments], Answer], *arguments: *Arguments) -> Answer:
        """For quick questions. One is tried on what is in memory, and asked again if it needs the database."""
        if self._held is None and (reader := self._store.leased()):
            try:
                return question(Snapshot(reader), *arguments)
            except NotInMemoryError:
                pass
        return question(self.library(), *arguments)

    def close(self) -> None:
        """Closes the connections to the store. The end of a `with` block does the same."""
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def as_citation(text: str) -> Citation:
    return parse_citation(as_text(text))


def as_optional_citation(text: str | None) -> Citation | None:
    return as_citation(text) if text else None


def as_within(text: str | None) -> Within | None:
    return read_within(as_text(text)) if text else None


def as_text(text: object) -> str:
    if not isinstance(text, str):
        raise CitationError(f"A citation is text, such as 'NK Rules Pt Q 19.1.5', not {text!r}.")
    return text


def as_day(on: Day, name: str = "on") -> date:
    return date.today() if on is None else read_date(on, name)


def as_optional_day(day: Day, name: str = "written_on") -> date | None:
    return None if day is None else read_date(day, name)


def as_ship(ship: ShipFacts) -> Ship:
    return ship if isinstance(ship, Ship) else Ship.from_mapping(ship)


def as_standpoint(on: Day, ship: ShipFacts | None) -> date | Ship:
    if on is not None and ship is not None:
        raise InvalidInputError("Ask for a day or for a ship, not both: a ship's own dates select its rules.")
    return as_day(on) if ship is None else as_ship(ship)
