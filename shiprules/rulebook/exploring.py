"""Search, definitions, history and comparison."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice
from typing import TYPE_CHECKING

from shiprules.errors import InvalidInputError
from shiprules.ontology.ship import Ship
from shiprules.reasoning.standpoints import Standpoint, named_provision
from shiprules.rulebook.base import (
    Base,
    Day,
    ShipFacts,
    as_citation,
    as_day,
    as_optional_citation,
    as_optional_day,
    as_ship,
    as_standpoint,
)

if TYPE_CHECKING:
    from shiprules.reasoning import history
    from shiprules.reasoning.definitions import Definition, TermUse
    from shiprules.reasoning.differences import Difference
    from shiprules.reasoning.searching import SearchHit


class Exploring(Base):
    def search(
        self,
        words: str,
        on: Day = None,
        ship: ShipFacts | None = None,
        within: str | None = None,
        limit: int = 20,
        partial: bool = False,
    ) -> list[SearchHit]:
        """The best provisions that hold all the words, on a day or for a ship. Quotes keep a phrase together.

        With `partial`, where none holds them all, those that hold the most are given.
        """
        from shiprules.reasoning.searching import partial_matches, search

        if limit < 1:
            raise InvalidInputError(f"limit: {limit} is not a number above 0.")
        asked = self.library(), words, as_standpoint(on, ship), as_optional_citation(within)
        return list(islice(search(*asked), limit)) or (partial_matches(*asked, limit) if partial else [])

    def definitions(self, term: str, within: str | None = None, on: Day = None) -> list[Definition]:
        """Matches a whole term in any letter case, or a symbol as written."""
        from shiprules.reasoning import definitions

        return definitions.definitions(self.library(), term, as_optional_citation(within), as_day(on))

    def glossary(self, within: str | None = None, on: Day = None) -> list[Definition]:
        """Every term, then every symbol."""
        from shiprules.reasoning import definitions

        return definitions.glossary(self.library(), as_optional_citation(within), as_day(on))

    def terms_used(self, citation: str, on: Day = None) -> list[Definition]:
        """The definitions that a provision, and everything within it, uses."""
        from shiprules.reasoning import definitions

        return definitions.terms_used(self.library(), as_citation(citation), as_day(on))

    def term_users(self, definition: Definition) -> list[str]:
        """The provisions that use a definition, on the day for which it was asked."""
        from shiprules.reasoning import definitions

        found = definitions.users(self.library(), definition, as_citation(definition.citation), definition.on)
        return [str(citation) for citation in found]

    def find_terms(self, text: str, context: str, on: Day = None) -> list[TermUse]:
        """Where defined terms stand in a text. `context` cites the place of the text."""
        from shiprules.reasoning import definitions

        return definitions.find_terms(self.library(), text, as_citation(context), as_day(on))

    def timeline(self, citation: str, written_on: Day = None) -> history.Timeline:
        """The citation is read in the numbering of `written_on`; without it, as its latest holder."""
        from shiprules.reasoning import history

        number = as_citation(citation)
        return history.timeline(self.library().graph(number), number, as_optional_day(written_on))

    def redline(
        self,
        citation: str,
        before: Day | ShipFacts = None,
        after: Day | ShipFacts = None,
        written_on: Day = None,
    ) -> history.Redline:
        """Each side is a day or a ship. `after` is today, and `before` the version before, unless given."""
        from shiprules.reasoning import history

        number = as_citation(citation)
        graph = self.library().graph(number)
        provision = named_provision(graph, number, as_optional_day(written_on))
        return history.redline(
            graph, provision, None if before is None else _side(before, "before"), _side(after, "after")
        )

    def differences(
        self, before: Day | ShipFacts, after: Day | ShipFacts = None, within: str | None = None
    ) -> list[Difference]:
        """Everything that differs between two days or two ships."""
        from shiprules.reasoning.differences import differences

        sides = _side(before, "before"), _side(after, "after")
        return list(differences(self.library(), *sides, as_optional_citation(within)))


def _side(given: Day | ShipFacts, name: str) -> Standpoint:
    return as_ship(given) if isinstance(given, Ship | Mapping) else as_day(given, name)
